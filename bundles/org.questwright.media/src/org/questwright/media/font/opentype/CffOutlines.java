package org.questwright.media.font.opentype;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.MediaException;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;

/** The {@code CFF} table of an OpenType font, where each outline is a small program. */
final class CffOutlines implements OutlineSource {
  private static final int CHARSET = 15;
  private static final int CHARSTRINGS = 17;
  private static final int PRIVATE = 18;
  private static final int SUBROUTINES = 19;
  private static final int FONT_ARRAY = CffDictionary.ESCAPE << 8 | 36;
  private static final int FONT_SELECT = CffDictionary.ESCAPE << 8 | 37;

  /** The ranges of codes that Adobe's standard encoding has, whose names are numbered from 1. */
  private static final int[][] STANDARD_CODES = {
    {32, 126},
    {161, 175},
    {177, 180},
    {182, 189},
    {191, 191},
    {193, 200},
    {202, 203},
    {205, 208},
    {225, 225},
    {227, 227},
    {232, 235},
    {241, 241},
    {245, 245},
    {248, 251}
  };

  private final FontTable cff;
  private final HorizontalMetrics metrics;
  private final CffDictionary top;
  private final CffIndex charstrings;
  private final CffIndex globalSubroutines;

  CffOutlines(FontTable cff, HorizontalMetrics metrics) throws MediaException {
    this.cff = cff;
    this.metrics = metrics;
    int namesAt = cff.u8(2);
    int fontsAt = namesAt + CffIndex.at(cff, namesAt).length();
    CffIndex fonts = CffIndex.at(cff, fontsAt);
    int stringsAt = fontsAt + fonts.length();
    globalSubroutines = CffIndex.at(cff, stringsAt + CffIndex.at(cff, stringsAt).length());
    top = new CffDictionary(fonts.get(0));
    if (top.get(CHARSTRINGS, 0) == 0) {
      throw cff.damaged("it has no outlines");
    }
    charstrings = CffIndex.at(cff, top.get(CHARSTRINGS, 0));
  }

  @Override
  public Outline outline(int glyph) throws MediaException {
    Charstring drawn = run(glyph);
    List<List<OutlinePoint>> contours = new ArrayList<>(drawn.contours());
    Charstring.Accented parts = drawn.accented();
    if (parts != null) {
      contours.addAll(run(standardGlyph(parts.letter())).contours());
      Outline accent = new Outline(run(standardGlyph(parts.accent())).contours(), 0);
      contours.addAll(accent.shifted(parts.dx(), parts.dy()).contours());
    }
    return new Outline(contours, metrics.advance(glyph));
  }

  private Charstring run(int glyph) throws MediaException {
    return new Charstring(charstrings.get(glyph), globalSubroutines, localSubroutines(glyph));
  }

  /** A font with many glyphs, a CID font, is split into parts with subroutines of their own. */
  private CffIndex localSubroutines(int glyph) throws MediaException {
    int parts = top.get(FONT_ARRAY, 0);
    CffDictionary font =
        parts == 0 ? top : new CffDictionary(CffIndex.at(cff, parts).get(part(glyph)));
    int settingsAt = font.get(PRIVATE, 1);
    int offset = new CffDictionary(cff.slice(settingsAt, font.get(PRIVATE, 0))).get(SUBROUTINES, 0);
    return offset == 0 ? CffIndex.empty(cff) : CffIndex.at(cff, settingsAt + offset);
  }

  private int part(int glyph) throws MediaException {
    FontTable select = cff.from(top.get(FONT_SELECT, 0));
    if (select.u8(0) == 0) {
      return select.u8(1 + glyph);
    }
    int range = 3;
    while (select.u16(range + 3) <= glyph) {
      range += 3;
    }
    return select.u8(range + 2);
  }

  /** Finds a glyph by its code in the standard encoding, through the list of the glyphs' names. */
  private int standardGlyph(int code) throws MediaException {
    int name = standardName(code);
    // The offsets up to 2 stand for built-in lists. That of text fonts has the names in order.
    if (top.get(CHARSET, 0) <= 2) {
      return name;
    }
    FontTable charset = cff.from(top.get(CHARSET, 0));
    int countBytes = Math.min(2, charset.next(1));
    for (int glyph = 1; glyph < charstrings.count(); ) {
      int first = charset.next(2);
      int more = charset.next(countBytes);
      if (name >= first && name <= first + more) {
        return glyph + name - first;
      }
      glyph += more + 1;
    }
    throw cff.damaged("an accented letter is made of a glyph that is not there");
  }

  private static int standardName(int code) {
    int name = 1;
    for (int[] range : STANDARD_CODES) {
      if (code >= range[0] && code <= range[1]) {
        return name + code - range[0];
      }
      name += range[1] - range[0] + 1;
    }
    return 0;
  }
}
