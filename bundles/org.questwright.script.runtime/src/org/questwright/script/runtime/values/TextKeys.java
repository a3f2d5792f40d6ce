package org.questwright.script.runtime.values;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Texts that each occur once, in the spelling in which they were first given. */
final class TextKeys {
  final int sortStyle;
  final int compareStyle;

  /** The spellings by their forms for comparing, oldest first. */
  final Map<String, String> spellings = new LinkedHashMap<>();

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
