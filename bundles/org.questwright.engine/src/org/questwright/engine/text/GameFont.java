package org.questwright.engine.text;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.font.BitmapFont;
import org.questwright.render.Canvas;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** One of the game's fonts, with its outline, at the size that it has on the screen. */
public final class GameFont {
  /** Measures a line as letters are added to it. */
  final class Ruler {
    private int own = automaticOutline.width() - scaledGlyphs.trailingSpace();
    private int outline = measuredBehind == null ? 0 : -measuredBehind.trailingSpace();

    Ruler add(CharSequence text) {
      text.codePoints().forEach(this::add);
      return this;
    }

    void add(int letter) {
      ScaledGlyphs other = measuredBehind;
      own += scaledGlyphs.advance(letter);
      outline += other == null ? 0 : other.advance(letter);
    }

    int width() {
      return Math.max(own, outline);
    }
  }

  private final ScaledGlyphs scaledGlyphs;
  private final @Nullable ScaledGlyphs behind;

  /** The outline font, in the versions of AGS where it counts when a text is measured. */
  private final @Nullable ScaledGlyphs measuredBehind;

  private final AutomaticOutline automaticOutline;

  /** The author's distance between lines, or 0. */
  private final int lineSpacing;

  private final GlyphBlending glyphBlending;
  private final Compatibility compatibility;

  GameFont(
      ScaledGlyphs scaledGlyphs,
      @Nullable ScaledGlyphs behind,
      AutomaticOutline automaticOutline,
      int lineSpacing,
      GlyphBlending glyphBlending,
      Compatibility compatibility) {
    this.scaledGlyphs = scaledGlyphs;
    this.behind = behind;
    this.automaticOutline = automaticOutline;
    this.lineSpacing = lineSpacing;
    this.glyphBlending = glyphBlending;
    this.compatibility = compatibility;
    measuredBehind = compatibility.has(Quirk.OWN_FONT_METRICS) ? behind : null;
  }

  /** Returns the null font, which draws nothing and measures 0. */
  static GameFont none(Compatibility compatibility) {
    ScaledGlyphs nothing = new ScaledGlyphs(new BitmapFont(0, Map.of()), 1, 0, 0, 0);
    return new GameFont(
        nothing, null, AutomaticOutline.NONE, 0, GlyphBlending.LAYERED, compatibility);
  }

  /** Returns the height of the letters alone. */
  public int height() {
    return scaledGlyphs.height();
  }

  /** Returns how far down a text's letters reach, by which AGS centres it. */
  public int height(String text) {
    return scaledGlyphs.height(text);
  }

  /** Returns the height of one line with its outline. */
  public int outlinedHeight() {
    ScaledGlyphs outline = measuredBehind;
    return outline != null ? Math.max(height(), outline.height()) : borderedHeight();
  }

  /**
   * Returns the font's whole extent: the rows that any of its letters and their outline may take,
   * whatever height lines are laid out by.
   */
  int extent() {
    ScaledGlyphs outline = behind;
    return Math.max(
        scaledGlyphs.extent() + 2 * automaticOutline.thickness(),
        outline == null ? 0 : outline.extent());
  }

  /** Returns the distance from one line of speech to the next. */
  public int lineHeight() {
    return lineSpacing > 0 ? lineSpacing : borderedHeight();
  }

  /**
   * Returns the distance from one line of a label to the next. Before 3.6, AGS leaves an automatic
   * outline out of it, and adds a pixel.
   */
  public int labelSpacing() {
    return compatibility.has(Quirk.OWN_FONT_METRICS)
        ? lineHeight()
        : (lineSpacing > 0 ? lineSpacing : height()) + 1;
  }

  /** Returns how far letters may reach below the last line. */
  public int overhang() {
    return scaledGlyphs.overhang();
  }

  /** Returns how much higher AGS puts text in a message box, where TrueType would look low. */
  public int liftInBox() {
    return scaledGlyphs.isBitmap() ? 0 : 1;
  }

  public int width(String text) {
    return compatibility.has(Quirk.OWN_FONT_METRICS) && text.isEmpty()
        ? 0
        : new Ruler().add(text).width();
  }

  /** Draws one line, with the outline in its own colour. Both colours are ARGB. */
  public void draw(Canvas canvas, String text, int x, int y, int color, int outlineColor) {
    ScaledGlyphs outline = behind;
    if (outline != null) {
      outline.write(canvas, glyphBlending, text, x, y, outlineColor);
    }
    int inset = automaticOutline.thickness();
    automaticOutline.draw(canvas, scaledGlyphs, text, x + inset, y + inset, outlineColor);
    scaledGlyphs.write(canvas, glyphBlending, text, x + inset, y + inset, color);
  }

  Compatibility compatibility() {
    return compatibility;
  }

  /** Returns what the last line of a text adds to its height. */
  int lastLineHeight() {
    return compatibility.has(Quirk.OUTLINE_FONT_RAISES_TEXT) ? outlinedHeight() : borderedHeight();
  }

  private int borderedHeight() {
    return height() + 2 * automaticOutline.thickness();
  }
}
