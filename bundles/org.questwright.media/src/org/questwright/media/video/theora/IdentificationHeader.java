package org.questwright.media.video.theora;

import org.questwright.media.MediaException;
import org.questwright.media.video.Video;

/**
 * The first header of a Theora stream: its sizes and frame rate.
 *
 * @param columns the coded frame's width in macroblocks of 16 pixels
 * @param left where in the coded frame the picture starts
 * @param shiftX 1 if colour has half the width of brightness, or else 0
 */
record IdentificationHeader(
    int columns,
    int rows,
    int width,
    int height,
    int left,
    int bottom,
    double secondsPerFrame,
    int shiftX,
    int shiftY) {
  static IdentificationHeader read(BitReader bits) throws MediaException {
    if (bits.read(8) != 3 || bits.read(8) != 2) {
      throw new MediaException("its version of Theora is not supported");
    }
    bits.read(8);
    int columns = bits.read(16);
    int rows = bits.read(16);
    int width = bits.read(24);
    int height = bits.read(24);
    int left = bits.read(8);
    int bottom = bits.read(8);
    if (width * (long) height == 0
        || 256L * columns * rows > Video.MAX_PIXELS
        || left + width > 16 * columns
        || bottom + height > 16 * rows) {
      throw new MediaException("its size of " + width + "x" + height + " is not possible");
    }
    double rate =
        (double) Integer.toUnsignedLong(bits.read(32)) / Integer.toUnsignedLong(bits.read(32));
    if (!(rate >= 1 / 60.0 && rate <= 1000)) {
      throw new MediaException("its frame rate is not possible");
    }
    // The pixels' shape, the colour space, bit rate, quality and the shape of time stamps.
    for (int unused : new int[] {24, 24, 8, 24, 6, 5}) {
      bits.read(unused);
    }
    int format = bits.read(2);
    return new IdentificationHeader(
        columns,
        rows,
        width,
        height,
        left,
        bottom,
        1 / rate,
        format == 3 ? 0 : 1,
        format == 0 ? 1 : 0);
  }
}
