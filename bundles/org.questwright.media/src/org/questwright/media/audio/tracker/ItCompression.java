package org.questwright.media.audio.tracker;

import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Impulse Tracker's sample compression: differences, in as few bits as each stretch needs. */
final class ItCompression {
  private static final int BLOCK_BYTES = 0x8000;

  private final FileBytes file;
  private final int sampleBits;
  private final boolean twice;
  private long bit;

  /** Prepares for 8- or 16-bit samples, stored as differences or as differences of those. */
  ItCompression(FileBytes file, boolean wide, boolean twice) {
    this.file = file;
    this.sampleBits = wide ? 16 : 8;
    this.twice = twice;
  }

  void expand(int start, short[] data) throws MediaException {
    int blockSamples = BLOCK_BYTES * 8 / sampleBits;
    int at = start;
    for (int done = 0; done < data.length && at + 2 <= file.length(); done += blockSamples) {
      bit = 8L * (at + 2);
      at = Math.min(file.length(), at + 2 + file.u16(at));
      expandBlock(data, done, Math.min(data.length, done + blockSamples), 8L * at);
    }
  }

  private void expandBlock(short[] data, int from, int to, long endBit) throws MediaException {
    int width = sampleBits + 1;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = from; i < to && width <= sampleBits + 1 && bit + width <= endBit; ) {
      int value = read(width);
      int newWidth = widthChange(value, width);
      if (newWidth > 0) {
        width = newWidth;
      } else {
        int spare = 32 - Math.min(width, sampleBits);
        sum += value << spare >> spare;
        sumOfSums += sum;
        data[i++] = (short) ((twice ? sumOfSums : sum) << 16 - sampleBits);
      }
    }
  }

  /** Returns the width that a value announces, or 0 if it is a sample. */
  private int widthChange(int value, int width) throws MediaException {
    int top = 1 << width - 1;
    if (width > sampleBits) {
      return value >= top ? (value & 0xFF) + 1 : 0;
    }
    int announced;
    if (width <= 6) {
      announced = value == top ? read(sampleBits == 8 ? 3 : 4) + 1 : 0;
    } else {
      announced = value - (top - 1 - sampleBits / 2);
    }
    if (announced < 1 || announced > sampleBits) {
      return 0;
    }
    // The present width needs no announcing, so the numbers skip it.
    return announced < width ? announced : announced + 1;
  }

  private int read(int count) throws MediaException {
    int value = 0;
    for (int i = 0; i < count; i++, bit++) {
      value |= (file.u8((int) (bit >> 3)) >> (bit & 7) & 1) << i;
    }
    return value;
  }
}
