package org.questwright.media.font.opentype;

import org.questwright.media.MediaException;

/** The {@code hmtx} table: each glyph's advance and left side bearing, in font units. */
final class HorizontalMetrics {
  private final FontTable table;

  /** How many glyphs have an advance of their own. The others share the last one. */
  private final int advances;

  HorizontalMetrics(FontTable hhea, FontTable hmtx) throws MediaException {
    table = hmtx;
    advances = Math.min(hhea.u16(34), hmtx.length() / 4);
    if (advances == 0) {
      throw hmtx.damaged("it gives no glyph a width");
    }
  }

  int advance(int glyph) throws MediaException {
    return table.u16(4 * Math.min(glyph, advances - 1));
  }

  int leftBearing(int glyph) throws MediaException {
    int at = glyph < advances ? 4 * glyph + 2 : 2 * (advances + glyph);
    // Real fonts leave out the last bearings.
    return at + 2 <= table.length() ? table.s16(at) : 0;
  }
}
