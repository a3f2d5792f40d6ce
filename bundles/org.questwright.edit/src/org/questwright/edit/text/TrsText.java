package org.questwright.edit.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.questwright.edit.script.ScriptText;
import org.questwright.model.translation.TranslationFile;

/**
 * The text of a {@code .trs} file, changed only by filling in translations and by adding pairs at
 * its end.
 */
final class TrsText {
  private final List<String> lines;
  private final String lineEnd;

  /**
   * The index of the line that follows each original, by that original as the engine compares it.
   */
  private final Map<String, Integer> slots = new LinkedHashMap<>();

  TrsText(String text) {
    lines = new ArrayList<>(text.lines().toList());
    lineEnd = ScriptText.lineEnd(text);
    for (int index = 0; index < lines.size(); index++) {
      if (!lines.get(index).startsWith("//")) {
        slots.putIfAbsent(key(lines.get(index++)), index);
        if (index == lines.size()) {
          lines.add("");
        }
      }
    }
  }

  /** Returns an original's translation, which is empty if it has none. */
  String translation(String original) {
    Integer slot = slots.get(key(original));
    return slot == null ? "" : lines.get(slot);
  }

  /** Adds an original unless it is there, and gives it a translation unless that is empty. */
  void put(String original, String translation) {
    // The format has no way to write a line that looks like a comment.
    if (!original.startsWith("//")) {
      int slot =
          slots.computeIfAbsent(
              key(original),
              absent -> {
                lines.addAll(List.of(original, ""));
                return lines.size() - 1;
              });
      if (!translation.isEmpty() && !key(translation).equals(key(lines.get(slot)))) {
        lines.set(slot, translation);
      }
    }
  }

  String text() {
    return lines.stream().map(line -> line + lineEnd).collect(Collectors.joining());
  }

  private static String key(String line) {
    return TranslationFile.unescaped(line).stripTrailing();
  }
}
