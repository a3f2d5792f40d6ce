package org.questwright.media.samples;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.questwright.media.MediaException;

/** Damages a file in seeded ways. */
public final class Damage {
  /** Reads a file as the engine would. */
  public interface Reader {
    void read(byte[] file) throws MediaException;
  }

  private static final int[] EXTREMES = {0, 1, 0x7F, 0x80, 0xFE, 0xFF};

  private Damage() {}

  /** Asserts that each copy is read or refused with a reason, and that both happen. */
  public static void assertSurvives(byte[] file, int copies, Reader reader) {
    int refused = 0;
    for (int seed = 0; seed < copies; seed++) {
      try {
        reader.read(damaged(file, new SplittableRandom(seed)));
      } catch (MediaException e) {
        assertFalse(e.getMessage().isBlank());
        refused++;
      } catch (RuntimeException | OutOfMemoryError e) {
        throw new AssertionError("with seed " + seed, e);
      }
    }
    assertTrue(refused + " were refused", refused > 0 && refused < copies);
  }

  private static byte[] damaged(byte[] file, SplittableRandom random) {
    if (random.nextInt(6) == 0) {
      return Arrays.copyOf(file, random.nextInt(1 + random.nextInt(file.length)));
    }
    byte[] copy = file.clone();
    for (int faults = 1 + random.nextInt(5); faults > 0; faults--) {
      // Headers come first, and are where the sizes and counts are.
      int at = random.nextInt(random.nextBoolean() ? Math.min(100, file.length) : file.length);
      int value = random.nextBoolean() ? EXTREMES[random.nextInt(6)] : random.nextInt(256);
      Arrays.fill(copy, at, Math.min(file.length, at + 1 + random.nextInt(2) * 3), (byte) value);
    }
    return copy;
  }
}
