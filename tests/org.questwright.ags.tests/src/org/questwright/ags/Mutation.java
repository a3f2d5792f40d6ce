package org.questwright.ags;

import java.util.Arrays;
import java.util.Random;

/** Damages a file in seeded ways. */
public final class Mutation {
  private static final int[] EXTREMES = {0, 1, 0x7F, 0x80, 0xFF};
  private static final int HEAD = 450;

  private Mutation() {}

  public static byte[] of(byte[] file, Random random) {
    if (random.nextInt(8) == 0) {
      return Arrays.copyOf(file, random.nextInt(file.length));
    }
    byte[] copy = file.clone();
    for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
      int at = random.nextInt(random.nextBoolean() ? Math.min(HEAD, file.length) : file.length);
      int value =
          random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : random.nextInt();
      Arrays.fill(copy, at, Math.min(file.length, at + 1 + random.nextInt(2) * 3), (byte) value);
    }
    return copy;
  }
}
