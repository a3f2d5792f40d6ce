package org.questwright.engine.text;

import java.util.ArrayList;
import java.util.List;

/** A text that has been broken into lines. */
public record Paragraph(GameFont font, List<String> lines) {
  /**
   * Breaks a text at each {@code [}, and between words so that lines are narrower than a width. A
   * backslash before the bracket makes it a plain character.
   */
  static Paragraph wrap(GameFont font, String text, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int used = font.outlineWidth();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int letter = text.codePointAt(i);
      if (letter == '[' || letter == '\n') {
        lines.add(line.toString());
        line.setLength(0);
        used = font.outlineWidth();
        continue;
      }
      if (text.startsWith("\\[", i)) {
        letter = text.charAt(++i);
      }
      int before = line.length();
      line.appendCodePoint(letter);
      used += font.advance(letter);
      if (Math.max(used, font.outlineFontWidth(line)) >= width && before > 0) {
        int space = line.lastIndexOf(" ");
        lines.add(line.substring(0, space > 0 ? space : before));
        line.delete(0, space > 0 ? space + 1 : before);
        used = font.plainWidth(line) + font.outlineWidth();
      }
    }
    if (line.length() > 0) {
      lines.add(line.toString());
    }
    return new Paragraph(font, lines);
  }

  /** Returns the width of the longest line. */
  public int width() {
    return lines.stream().mapToInt(font::width).max().orElse(0);
  }

  public int height() {
    return lines.isEmpty() ? 0 : (lines.size() - 1) * font.lineHeight() + font.outlinedHeight();
  }
}
