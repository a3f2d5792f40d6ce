package org.questwright.script.runtime.values;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/**
 * The keys of a script's {@code Set} or {@code Dictionary}. Each occurs once, in the spelling in
 * which it was first given.
 */
@SavedType("TextKeys")
final class TextKeys {
  @Saved("sortStyle")
  final int sortStyle;

  @Saved("compareStyle")
  final int compareStyle;

  /** The spellings by their forms for comparing, oldest first. */
  @Saved("spellings")
  final Map<String, String> spellings = new LinkedHashMap<>();

  @Restores
  TextKeys(int sortStyle, int compareStyle) {
    this.sortStyle = sortStyle;
    this.compareStyle = compareStyle;
  }

  /** Returns what a text is looked up by. Null counts as an empty text. */
  String form(@Nullable String text) {
    return text == null ? "" : TextOperations.folded(text, SortOrders.mindsCase(compareStyle));
  }

  /** Returns the texts as scripts get them, which is null if there are none. */
  String @Nullable [] toArray() {
    if (spellings.isEmpty()) {
      return null;
    }
    String[] texts = spellings.values().toArray(String[]::new);
    if (sortStyle != SortOrders.SortStyle.UNSORTED) {
      Arrays.sort(texts, SortOrders.ofTexts(compareStyle));
    }
    return texts;
  }
}
