package org.questwright.media.video.theora;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Turns a block's coefficients into differences of pixels, with the rounding that Theora fixes. */
final class InverseDct {
  /** The cosines of the multiples of a sixteenth of a half turn, times 65536. */
  private static final int C1 = 64277;

  private static final int C2 = 60547;
  private static final int C3 = 54491;
  private static final int C4 = 46341;
  private static final int C5 = 36410;
  private static final int C6 = 25080;
  private static final int C7 = 12785;

  /** Where in the block each coefficient belongs: along diagonals, in turn up and down. */
  private static final int[] ZIGZAG =
      IntStream.range(0, 64)
          .boxed()
          .sorted(
              Comparator.<Integer>comparingInt(i -> i / 8 + i % 8)
                  .thenComparingInt(i -> (i / 8 + i % 8) % 2 == 0 ? i % 8 : i / 8))
          .mapToInt(Integer::intValue)
          .toArray();

  private InverseDct() {}

  static void transform(BlockData blocks, int block, int dcQuantiser, int[] quantisers, int[] out) {
    int dc = blocks.coefficients[64 * block] * dcQuantiser;
    if (blocks.flat[block]) {
      Arrays.fill(out, (short) (dc + 15 >> 5));
      return;
    }
    out[0] = (short) dc;
    for (int i = 1; i < 64; i++) {
      out[ZIGZAG[i]] = (short) (blocks.coefficients[64 * block + i] * quantisers[ZIGZAG[i]]);
    }
    for (int row = 0; row < 8; row++) {
      transformLine(out, 8 * row, 1);
    }
    for (int column = 0; column < 8; column++) {
      transformLine(out, column, 8);
    }
    for (int i = 0; i < 64; i++) {
      out[i] = out[i] + 8 >> 4;
    }
  }

  private static void transformLine(int[] values, int at, int step) {
    int sum04 = times(C4, values[at] + values[at + 4 * step]);
    int difference04 = times(C4, values[at] - values[at + 4 * step]);
    int minor26 = times(C6, values[at + 2 * step]) - times(C2, values[at + 6 * step]);
    int major26 = times(C2, values[at + 2 * step]) + times(C6, values[at + 6 * step]);
    int minor17 = times(C7, values[at + step]) - times(C1, values[at + 7 * step]);
    int major17 = times(C1, values[at + step]) + times(C7, values[at + 7 * step]);
    int minor35 = times(C3, values[at + 5 * step]) - times(C5, values[at + 3 * step]);
    int major35 = times(C5, values[at + 5 * step]) + times(C3, values[at + 3 * step]);
    int minors = times(C4, minor17 - minor35);
    int majors = times(C4, major17 - major35);
    butterfly(values, at, at + 7 * step, sum04 + major26, major17 + major35);
    butterfly(values, at + step, at + 6 * step, difference04 + minor26, majors + minors);
    butterfly(values, at + 2 * step, at + 5 * step, difference04 - minor26, majors - minors);
    butterfly(values, at + 3 * step, at + 4 * step, sum04 - major26, minor17 + minor35);
  }

  private static void butterfly(int[] values, int first, int second, int even, int odd) {
    values[first] = (short) (even + odd);
    values[second] = (short) (even - odd);
  }

  private static int times(int cosine, int value) {
    return cosine * (short) value >> 16;
  }
}
