package org.questwright.engine.text;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.draw.Canvas;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;
import org.questwright.model.game.Font;

/** One of the game's fonts, with its outline, at the size that it has on the screen. */
public final class GameFont {
  /**
   * The letters of a font or of its outline.
   *
   * @param factor how many times its pixels are enlarged
   * @param offset how much lower it is drawn
   */
  record Letters(Typeface face, int factor, int offset) {
    int height() {
      return face.height() * factor;
    }

    int width(CharSequence text) {
      return face.width(text) * factor;
    }

    void write(Canvas canvas, String text, int x, int y, int color) {
      int pen = x;
      for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
        Glyph glyph = face.glyph(text.codePointAt(i));
        canvas.stencil(
            glyph.coverage(),
            color,
            pen + glyph.left() * factor,
            y + offset + glyph.top() * factor,
            factor);
        pen += glyph.advance() * factor;
      }
    }
  }

  private final Letters letters;
  private final @Nullable Letters behind;
  private final Font definition;

  /** The width of an automatic outline, or 0. */
  private final int border;

  /** It is measured as since AGS 3.6, where an outline font counts too. */
  private final boolean modern;

  GameFont(Letters letters, @Nullable Letters behind, Font definition, int border, boolean modern) {
    this.letters = letters;
    this.behind = behind;
    this.definition = definition;
    this.border = border;
    this.modern = modern;
  }

  /** Returns the height of the letters alone. */
  public int height() {
    return letters.height();
  }

  /** Returns how far down a text's letters reach, by which AGS centres it. */
  public int height(String text) {
    return letters.face() instanceof BitmapFont
        ? text.codePoints()
                .mapToObj(letters.face()::glyph)
                .mapToInt(glyph -> glyph.top() + glyph.coverage().height())
                .max()
                .orElse(0)
            * letters.factor()
        : height();
  }

  /** Returns the height of one line with its outline. */
  public int outlinedHeight() {
    Letters outline = behind;
    return outline != null && modern ? Math.max(height(), outline.height()) : height() + 2 * border;
  }

  /** Returns the distance from one line of speech to the next. */
  public int lineHeight() {
    return definition.getLineSpacing() > 0 ? definition.getLineSpacing() : height() + 2 * border;
  }

  /** Returns the distance from one line of a label to the next. */
  public int labelSpacing() {
    return modern || definition.getLineSpacing() > 0 ? lineHeight() : height() + 1;
  }

  /** Returns how far letters may reach below the last line. */
  public int overhang() {
    return Math.max(
        0,
        letters.offset()
            + (letters.face() instanceof NominalFace nominal ? nominal.overhang() : 0));
  }

  public int width(String text) {
    return modern && text.isEmpty()
        ? 0
        : Math.max(letters.width(text) + outlineWidth(), outlineFontWidth(text));
  }

  int advance(int codePoint) {
    return letters.face().glyph(codePoint).advance() * letters.factor();
  }

  int plainWidth(CharSequence text) {
    return letters.width(text);
  }

  int outlineWidth() {
    return 2 * border;
  }

  /** Returns a text's width in the outline font, if that counts, or else 0. */
  int outlineFontWidth(CharSequence text) {
    Letters outline = behind;
    return outline != null && modern ? outline.width(text) : 0;
  }

  /** Draws one line, with the outline in its own colour. Both colours are ARGB. */
  public void draw(Canvas canvas, String text, int x, int y, int color, int outlineColor) {
    Letters outline = behind;
    if (outline != null) {
      outline.write(canvas, text, x, y, outlineColor);
    }
    // Enlarged pixels leave no gaps between copies that lie one of them apart.
    int step =
        !definition.isRoundOutline() && border % letters.factor() == 0 ? letters.factor() : 1;
    for (int down = -border; border > 0 && down <= border; down += step) {
      for (int across = -border; across <= border; across += step) {
        if (!definition.isRoundOutline()
            || across * across + down * down <= border * (border + 1)) {
          letters.write(canvas, text, x + border + across, y + border + down, outlineColor);
        }
      }
    }
    letters.write(canvas, text, x + border, y + border, color);
  }
}
