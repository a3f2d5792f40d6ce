package org.questwright.media.font.opentype;

import org.questwright.media.MediaException;
import org.questwright.media.font.outline.Outline;

/** The table that holds a font's outlines. */
interface OutlineSource {
  /** The most points in a glyph, which keeps a damaged font from taking much time or memory. */
  int MAX_POINTS = 32_767;

  /** Returns a glyph in font units, with the pen at the origin. */
  Outline outline(int glyph) throws MediaException;
}
