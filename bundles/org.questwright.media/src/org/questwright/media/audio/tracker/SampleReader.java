package org.questwright.media.audio.tracker;

import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Reads the samples of one module, as far as the file goes. */
final class SampleReader {
  /** How the numbers of a sample are stored. */
  enum Storage {
    SIGNED,
    UNSIGNED,
    DIFFERENCES
  }

  private final FileBytes file;

  /** Compression gives at most 8 samples a byte. Only headers that overlap can ask for more. */
  private long allowance;

  SampleReader(FileBytes file) {
    this.file = file;
    allowance = 16L * file.length();
  }

  short[] read(int at, long length, boolean wide, Storage storage) throws MediaException {
    short[] data = allocate(Math.min(length, (file.length() - at) / (wide ? 2 : 1)));
    int value = 0;
    for (int i = 0; i < data.length; i++) {
      int stored = wide ? file.u16(at + 2 * i) : file.u8(at + i) << 8;
      value =
          switch (storage) {
            case SIGNED -> stored;
            case UNSIGNED -> stored ^ 0x8000;
            case DIFFERENCES -> value + stored;
          };
      data[i] = (short) value;
    }
    return data;
  }

  short[] readCompressed(int at, long length, boolean wide, boolean twice) throws MediaException {
    short[] data = allocate(Math.min(length, 8L * (file.length() - at)));
    new ItCompression(file, wide, twice).expand(at, data);
    return data;
  }

  private short[] allocate(long length) throws MediaException {
    allowance -= Math.max(0, length);
    if (allowance < 0) {
      throw new MediaException("its samples are larger than the file can hold");
    }
    return new short[(int) Math.max(0, length)];
  }
}
