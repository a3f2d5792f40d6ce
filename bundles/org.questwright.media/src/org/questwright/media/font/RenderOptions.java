package org.questwright.media.font;

/**
 * How the outlines of a font become pixels. It means nothing to a bitmap font.
 *
 * @param size the height of the em square, in pixels
 * @param smooth whether glyphs are anti-aliased
 */
public record RenderOptions(int size, boolean smooth, Fitting fitting) {
  /** What is fitted to the pixel grid. */
  public enum Fitting {
    NONE,

    /** Stems and heights snap to pixels, but letters are spaced as the font says. */
    SHAPES,

    /** Advances and the line's height are fitted too, as in AGS. */
    FULL
  }

  /** Returns the cheapest rendering of a size, for code that only asks whether a font opens. */
  public static RenderOptions plain(int size) {
    return new RenderOptions(size, false, Fitting.NONE);
  }
}
