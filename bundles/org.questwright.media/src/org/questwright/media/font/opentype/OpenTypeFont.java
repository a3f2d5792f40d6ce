package org.questwright.media.font.opentype;

import org.questwright.media.MediaException;
import org.questwright.media.font.outline.Outline;

/** A TrueType or OpenType file. All measures are in font units. Any thread may read it. */
public final class OpenTypeFont {
  /** How many em squares from the pen a measure may reach before it must be damage. */
  private static final int MAX_EMS = 16;

  private static final int MIN_UNITS_PER_EM = 8;

  private final int unitsPerEm;
  private final int ascent;
  private final int descent;
  private final int top;
  private final int bottom;
  private final boolean fixedPitch;
  private final int glyphCount;
  private final CharacterMap characters;
  private final OutlineSource outlines;

  public OpenTypeFont(byte[] file) throws MediaException {
    TableDirectory tables = new TableDirectory(file);
    FontTable head = tables.get("head");
    FontTable hhea = tables.get("hhea");
    unitsPerEm = head.u16(18);
    if (unitsPerEm < MIN_UNITS_PER_EM) {
      throw head.damaged("its em square has " + unitsPerEm + " units");
    }
    // A few fonts state their heights only in the table that Windows reads.
    boolean forWindows = hhea.s32(4) == 0 && tables.has("OS/2", 78);
    ascent = forWindows ? tables.get("OS/2").s16(74) : hhea.s16(4);
    descent = forWindows ? tables.get("OS/2").s16(76) : -hhea.s16(6);
    if (!isNear(ascent) || !isNear(descent)) {
      throw hhea.damaged("a line is more than " + MAX_EMS + " times as high as the font's size");
    }
    top = isNear(head.s16(42)) ? head.s16(42) : ascent;
    bottom = isNear(head.s16(38)) ? head.s16(38) : -descent;
    fixedPitch = tables.has("post", 16) && tables.get("post").s32(12) != 0;
    glyphCount = tables.get("maxp").u16(4);
    if (glyphCount == 0) {
      throw new MediaException("the font has no glyphs");
    }
    characters = new CharacterMap(tables.get("cmap"));
    outlines = outlines(tables, new HorizontalMetrics(hhea, tables.get("hmtx")));
  }

  public int unitsPerEm() {
    return unitsPerEm;
  }

  /** Returns how far a line reaches above the baseline. */
  public int ascent() {
    return ascent;
  }

  /** Returns how far a line reaches below the baseline. */
  public int descent() {
    return descent;
  }

  /** Returns the y of the highest point of any glyph, as the file states it. */
  public int top() {
    return top;
  }

  /** Returns the y of the lowest point of any glyph, as the file states it. */
  public int bottom() {
    return bottom;
  }

  public boolean isFixedPitch() {
    return fixedPitch;
  }

  /** Returns the number of a character's glyph. Glyph 0 stands in for all that the font lacks. */
  public int glyph(int codePoint) throws MediaException {
    int glyph = characters.glyph(codePoint);
    return glyph > 0 && glyph < glyphCount ? glyph : 0;
  }

  public Outline outline(int glyph) throws MediaException {
    Outline outline = outlines.outline(glyph);
    if (!isNear(outline.advance())
        || !outline.points().stream().allMatch(point -> isNear(point.x()) && isNear(point.y()))) {
      throw new MediaException("a glyph is more than " + MAX_EMS + " times the font's size");
    }
    return outline;
  }

  private static OutlineSource outlines(TableDirectory tables, HorizontalMetrics metrics)
      throws MediaException {
    if (tables.has("CFF ")) {
      return new CffOutlines(tables.get("CFF "), metrics);
    }
    if (tables.has("CFF2")) {
      throw new MediaException("this is a variable font (CFF2); use one of its static instances");
    }
    boolean longOffsets = tables.get("head").u16(50) != 0;
    return new GlyfOutlines(tables.get("glyf"), tables.get("loca"), longOffsets, metrics);
  }

  private boolean isNear(int measure) {
    return Math.abs((long) measure) <= MAX_EMS * unitsPerEm;
  }
}
