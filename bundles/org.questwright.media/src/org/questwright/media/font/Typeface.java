package org.questwright.media.font;

/** A font at one size. */
public interface Typeface {
  /** Returns the height of a line. */
  int height();

  /** Returns how far below the top of a line the letters stand. */
  default int ascent() {
    return height();
  }

  /** Returns a character's glyph, or a stand-in if the font lacks it. */
  Glyph glyph(int codePoint);

  /** Returns how far the pen moves over a text. */
  default int width(CharSequence text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int codePoint = Character.codePointAt(text, i);
      width += glyph(codePoint).advance();
      i += Character.charCount(codePoint);
    }
    return width;
  }
}
