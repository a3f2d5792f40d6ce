package org.questwright.script.runtime.values;

import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** The ways in which scripts have texts compared and lists sorted. */
public final class SortOrders {
  /** Whether a collection keeps its items in order. */
  @ScriptEnum(
      value = "SortStyle",
      help = "Whether a Dictionary or Set lists its items in order.",
      available = @Available(since = "3.5.0"))
  public static final class SortStyle {
    @ScriptConstant("eNonSorted")
    public static final int UNSORTED = 0;

    @ScriptConstant("eSorted")
    public static final int SORTED = 1;

    private SortStyle() {}
  }

  /** Which way a list is sorted. */
  @ScriptEnum(
      value = "SortDirection",
      help = "Which way a list is sorted.",
      available = @Available(since = "3.6.2"))
  public static final class Direction {
    @ScriptConstant("eSortNoDirection")
    public static final int NONE = 0;

    @ScriptConstant("eSortAscending")
    public static final int ASCENDING = 1;

    @ScriptConstant("eSortDescending")
    public static final int DESCENDING = 2;

    private Direction() {}
  }

  private SortOrders() {}

  /** Returns an order, or its reverse if a {@link Direction} asks for that. */
  public static <T> Comparator<T> directed(Comparator<T> ascending, int direction) {
    return direction == Direction.DESCENDING ? ascending.reversed() : ascending;
  }

  public static boolean mindsCase(int style) {
    return style != StringCompareStyle.INSENSITIVE
        && style != StringCompareStyle.INSENSITIVE_BY_ALPHABET;
  }

  /** Returns the order of a {@code StringCompareStyle}, which no computer's locale changes. */
  public static Comparator<String> ofTexts(int style) {
    boolean mindsCase = mindsCase(style);
    if (style != StringCompareStyle.INSENSITIVE_BY_ALPHABET
        && style != StringCompareStyle.SENSITIVE_BY_ALPHABET) {
      return (left, right) ->
          TextOperations.compare(
              TextOperations.folded(left, mindsCase), TextOperations.folded(right, mindsCase));
    }
    Collator alphabet = Collator.getInstance(Locale.ROOT);
    alphabet.setStrength(mindsCase ? Collator.TERTIARY : Collator.SECONDARY);
    return alphabet::compare;
  }
}
