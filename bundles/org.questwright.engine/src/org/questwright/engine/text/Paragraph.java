package org.questwright.engine.text;

import java.util.ArrayList;
import java.util.List;
import org.questwright.script.runtime.version.Quirk;

/** A text that has been broken into lines. */
public record Paragraph(GameFont font, List<String> lines) {
  /** In less room than this, AGS does not try to set a text. */
  private static final int MIN_WIDTH = 3;

  /**
   * Breaks a text at each {@code [}, and between words so that lines are narrower than a width. A
   * backslash before the bracket makes it a plain character.
   */
  public static Paragraph wrap(GameFont font, String text, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    GameFont.Ruler ruler = font.new Ruler();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int letter = text.codePointAt(i);
      if (letter == '[' || letter == '\n') {
        lines.add(line.toString());
        line.setLength(0);
        ruler = font.new Ruler();
        continue;
      }
      if (text.startsWith("\\[", i)) {
        letter = text.charAt(++i);
      }
      int before = line.length();
      line.appendCodePoint(letter);
      ruler.add(letter);
      if (ruler.width() < width) {
        continue;
      }
      if (isTooWide(font, letter, text, width)) {
        return new Paragraph(font, List.of());
      }
      if (before > 0) {
        int space = line.lastIndexOf(" ");
        int end = space > 0 ? space : endOfLongWord(font, line, before);
        lines.add(line.substring(0, end));
        line.delete(0, space > 0 ? end + 1 : end);
        ruler = font.new Ruler().add(line);
      }
    }
    if (line.length() > 0) {
      lines.add(line.toString());
    }
    return new Paragraph(font, lines);
  }

  /**
   * AGS shows nothing of a text that has a letter for which no line has room. Before 3.6 it misses
   * that if the text is only that letter.
   */
  private static boolean isTooWide(GameFont font, int letter, String text, int width) {
    boolean missed =
        text.length() == 1
            && !font.compatibility().has(Quirk.OWN_FONT_METRICS)
            && width >= MIN_WIDTH;
    return letter != ' ' && !missed && font.width(Character.toString(letter)) >= width;
  }

  /** Before 3.6, AGS breaks a word that is too long for a line one letter sooner than it must. */
  private static int endOfLongWord(GameFont font, StringBuilder word, int fitting) {
    int sooner = word.offsetByCodePoints(fitting, -1);
    return font.compatibility().has(Quirk.OWN_FONT_METRICS) || sooner == 0 ? fitting : sooner;
  }

  /** Returns the width of the longest line. */
  public int width() {
    return lines.stream().mapToInt(font::width).max().orElse(0);
  }

  public int height() {
    return lines.isEmpty() ? 0 : (lines.size() - 1) * font.lineHeight() + font.lastLineHeight();
  }

  /** Returns the height with the font's whole extent in place of the last line's height. */
  public int extent() {
    return lines.isEmpty() ? 0 : (lines.size() - 1) * font.lineHeight() + font.extent();
  }
}
