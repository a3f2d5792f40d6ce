package org.questwright.media.audio.codec;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;

/** Reads Creative Voice files, joining their blocks in the format of the first. */
final class VocFile {
  static final String SIGNATURE = "Creative Voice File";

  private static final int END = 0;
  private static final int SAMPLES = 1;
  private static final int MORE_SAMPLES = 2;
  private static final int SILENCE = 3;
  private static final int FORMAT = 8;
  private static final int FORMAT_AND_SAMPLES = 9;

  /** Seven bytes can ask for 64 KB of silence, so a damaged file could fill the memory. */
  private static final int MAX_GROWTH = 16 << 20;

  private final FileBytes file;
  private final ByteArrayOutputStream samples = new ByteArrayOutputStream();
  private @Nullable Pcm coding;
  private int rate;

  private VocFile(FileBytes file) {
    this.file = file;
  }

  static Sound read(FileBytes file) throws MediaException {
    return new VocFile(file).readBlocks();
  }

  private Sound readBlocks() throws MediaException {
    int at = file.u16(20);
    while (at + 4 <= file.length() && file.u8(at) != END) {
      int end = at + 4 + (int) Math.min(file.u32(at) >> 8, file.length() - at - 4);
      readBlock(file.u8(at), at + 4, end);
      at = end;
    }
    Pcm found = coding;
    if (found == null) {
      throw new MediaException("it holds no samples");
    }
    return new SampledSound(SoundFormat.VOC, rate, found, samples.toByteArray(), 0, samples.size());
  }

  private void readBlock(int type, int at, int end) throws MediaException {
    switch (type) {
      case SAMPLES -> {
        useFormat(1_000_000 / (256 - file.u8(at)), file.u8(at + 1), 1);
        append(at + 2, end);
      }
      case MORE_SAMPLES -> append(at, end);
      case SILENCE -> appendSilence(file.u16(at) + 1);
      case FORMAT -> {
        int channels = file.u8(at + 3) + 1;
        useFormat(256_000_000 / (channels * (65536 - file.u16(at))), file.u8(at + 2), channels);
      }
      case FORMAT_AND_SAMPLES -> {
        useFormat((int) file.u32(at), file.u16(at + 6), file.u8(at + 5));
        append(at + 12, end);
      }
      default -> {
        // Markers, text and repeats: AGS ignores them too.
      }
    }
  }

  private void useFormat(int newRate, int codec, int channels) throws MediaException {
    if (coding != null) {
      return;
    }
    if (channels < 1 || channels > 2) {
      throw new MediaException("it claims to have " + channels + " channels");
    }
    Pcm.Encoding encoding =
        switch (codec) {
          case 0 -> Pcm.Encoding.UNSIGNED_8;
          case 4 -> Pcm.Encoding.SIGNED_16;
          case 6 -> Pcm.Encoding.A_LAW;
          case 7 -> Pcm.Encoding.MU_LAW;
          default -> throw new MediaException("VOC encoding " + codec + " is not supported");
        };
    coding = new Pcm(encoding, channels);
    rate = Sound.checkRate(newRate);
  }

  private void append(int from, int to) {
    if (from < to) {
      samples.write(file.data(), from, to - from);
    }
  }

  private void appendSilence(int frames) throws MediaException {
    Pcm current = coding;
    if (current == null) {
      return;
    }
    if (samples.size() - file.length() > MAX_GROWTH) {
      throw new MediaException("it holds more silence than is possible");
    }
    byte[] silence = new byte[frames * current.frameBytes()];
    int zero =
        switch (current.encoding()) {
          case UNSIGNED_8 -> 0x80;
          case A_LAW -> 0xD5;
          case MU_LAW -> 0xFF;
          default -> 0;
        };
    Arrays.fill(silence, (byte) zero);
    samples.writeBytes(silence);
  }
}
