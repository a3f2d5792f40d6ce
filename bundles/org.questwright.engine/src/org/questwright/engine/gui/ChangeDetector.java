package org.questwright.engine.gui;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers a series of values, and tells whether the next series differs, without allocating. */
final class ChangeDetector {
  private int[] numbers = new int[64];
  private @Nullable Object[] objects = new Object[16];
  private int numberCount;
  private int objectCount;
  private int lastNumberCount = -1;
  private int lastObjectCount;
  private boolean differs;

  void note(int number) {
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numberCount);
    }
    differs |= numbers[numberCount] != number;
    numbers[numberCount++] = number;
  }

  void note(Object object) {
    if (objectCount == objects.length) {
      objects = Arrays.copyOf(objects, 2 * objectCount);
    }
    if (objects[objectCount] != object) {
      differs |= !object.equals(objects[objectCount]);
      objects[objectCount] = object;
    }
    objectCount++;
  }

  /** Ends a series, and tells whether it differed from the one before. */
  boolean end() {
    boolean changed = differs || numberCount != lastNumberCount || objectCount != lastObjectCount;
    lastNumberCount = numberCount;
    lastObjectCount = objectCount;
    numberCount = 0;
    objectCount = 0;
    differs = false;
    return changed;
  }
}
