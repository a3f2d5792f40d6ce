package org.questwright.engine.bindings.library;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.script.runtime.values.SortOrders;

/**
 * Implements the members of the script type {@code String} that take a {@code StringCompareStyle}
 * where they once took a bool.
 */
@ScriptApi("String")
public final class StyledStringApi {
  @ScriptFunction(
      help = "Returns 0 for equal texts, and less or more as this one sorts.",
      available = @Available(since = "3.5.0"))
  public static int compareTo(
      @This String text,
      String other,
      @As("StringCompareStyle") @Default("eCaseInsensitive") int style) {
    return SortOrders.ofTexts(style).compare(text, other);
  }

  @ScriptFunction(
      help = "Tells whether this text begins with another.",
      available = @Available(since = "3.5.0"))
  public static boolean startsWith(
      @This String text,
      String beginning,
      @As("StringCompareStyle") @Default("eCaseInsensitive") int style) {
    return StringApi.startsWith(text, beginning, SortOrders.mindsCase(style));
  }

  @ScriptFunction(
      help = "Tells whether this text ends with another.",
      available = @Available(since = "3.5.0"))
  public static boolean endsWith(
      @This String text,
      String ending,
      @As("StringCompareStyle") @Default("eCaseInsensitive") int style) {
    return StringApi.endsWith(text, ending, SortOrders.mindsCase(style));
  }

  @ScriptFunction(
      help = "Returns this text with every occurrence of one part exchanged.",
      available = @Available(since = "3.5.0"))
  public static String replace(
      @This String text,
      String part,
      String replacement,
      @As("StringCompareStyle") @Default("eCaseInsensitive") int style) {
    return StringApi.replace(text, part, replacement, SortOrders.mindsCase(style));
  }
}
