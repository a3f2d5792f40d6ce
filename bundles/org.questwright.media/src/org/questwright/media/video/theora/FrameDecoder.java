package org.questwright.media.video.theora;

import java.util.Arrays;
import java.util.List;
import org.questwright.media.Bitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.audio.ogg.OggPacket;

/** Decodes a stream's packets one after another, and keeps the latest picture. */
final class FrameDecoder {
  private final IdentificationHeader identity;
  private final SetupHeader setup;
  private final FrameLayout layout;
  private final BlockData blocks;
  private final CoefficientReader coefficients;
  private final List<PlanePixels> planes;

  FrameDecoder(IdentificationHeader identity, SetupHeader setup) {
    this.identity = identity;
    this.setup = setup;
    layout = new FrameLayout(identity);
    blocks = new BlockData(layout.blockCount());
    coefficients = new CoefficientReader(setup, layout, blocks);
    planes = layout.planes.stream().map(PlanePixels::new).toList();
  }

  static boolean isKeyFrame(OggPacket packet) {
    return packet.length() > 0 && (packet.data()[packet.start()] & 0xC0) == 0;
  }

  void decode(OggPacket packet) throws MediaException {
    BitReader bits = new BitReader(packet, 0);
    // An empty packet repeats the frame, and one that starts with a 1 is a header.
    if (packet.length() == 0 || bits.flag()) {
      return;
    }
    boolean keyFrame = !bits.flag();
    int[] qualities = new int[3];
    int qualityCount = 0;
    do {
      qualities[qualityCount++] = bits.read(6);
    } while (qualityCount < qualities.length && bits.flag());
    bits.read(keyFrame ? 3 : 0);
    blocks.readCoded(bits, layout.superblocks, keyFrame);
    if (blocks.codedCount == 0) {
      return;
    }
    if (keyFrame) {
      Arrays.fill(blocks.reference, BlockData.NOTHING);
    } else {
      new MotionReader(bits, blocks).read(layout.macroblocks);
    }
    blocks.readQualities(bits, qualityCount);
    coefficients.read(bits);
    for (PlanePixels plane : planes) {
      plane.rebuild(blocks, setup, qualities, keyFrame);
    }
  }

  /** Converts the picture from the Y'CbCr of Rec. 601, in which black is 16 and white is 235. */
  void copyTo(Bitmap into) {
    int[] pixels = into.pixels();
    PlanePixels brightness = planes.get(0);
    PlanePixels blueness = planes.get(1);
    PlanePixels redness = planes.get(2);
    int at = 0;
    for (int y = identity.bottom() + identity.height() - 1; y >= identity.bottom(); y--) {
      for (int x = identity.left(); x < identity.left() + identity.width(); x++) {
        int grey = 298 * (brightness.at(x, y) - 16) + 128;
        int blue = blueness.at(x, y) - 128;
        int red = redness.at(x, y) - 128;
        pixels[at++] =
            Palette.rgb(
                part(grey + 409 * red),
                part(grey - 100 * blue - 208 * red),
                part(grey + 516 * blue));
      }
    }
  }

  private static int part(int scaled) {
    return Math.max(0, Math.min(255, scaled >> 8));
  }
}
