package org.questwright.engine.bindings.library;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.values.SortOrders;

/** Implements the members of the script type {@code Utils}, which sort arrays in place. */
@ScriptApi("Utils")
public final class SortingApi {
  /** Keeps the type's name from older games. It has only static members. */
  @ScriptType(value = "Utils", help = "Sorts arrays.", available = @Available(since = "3.6.3"))
  public static final class UtilsType {
    private UtilsType() {}
  }

  @ScriptFunction(
      help = "Sorts texts. Null counts as an empty text.",
      available = @Available(since = "3.6.3"))
  public static void sortStrings(
      @Nullable String[] texts,
      @As("StringCompareStyle") int style,
      @As("SortDirection") int direction) {
    Comparator<String> order = SortOrders.directed(SortOrders.ofTexts(style), direction);
    if (direction != SortOrders.Direction.NONE) {
      Arrays.<@Nullable String>sort(
          texts,
          (left, right) -> order.compare(left == null ? "" : left, right == null ? "" : right));
    }
  }

  @ScriptFunction(help = "Sorts whole numbers.", available = @Available(since = "3.6.3"))
  public static void sortInts(int[] numbers, @As("SortDirection") int direction) {
    if (direction != SortOrders.Direction.NONE) {
      int[] sorted = numbers.clone();
      Arrays.sort(sorted);
      Arrays.setAll(numbers, index -> sorted[source(index, sorted.length, direction)]);
    }
  }

  @ScriptFunction(help = "Sorts floats.", available = @Available(since = "3.6.3"))
  public static void sortFloats(float[] numbers, @As("SortDirection") int direction) {
    if (direction != SortOrders.Direction.NONE) {
      float[] sorted = numbers.clone();
      Arrays.sort(sorted);
      for (int index = 0; index < sorted.length; index++) {
        numbers[index] = sorted[source(index, sorted.length, direction)];
      }
    }
  }

  private static int source(int index, int length, int direction) {
    return direction == SortOrders.Direction.DESCENDING ? length - 1 - index : index;
  }
}
