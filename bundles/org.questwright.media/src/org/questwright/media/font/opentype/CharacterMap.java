package org.questwright.media.font.opentype;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.questwright.media.MediaException;

/** The {@code cmap} table, which says what glyph a character has. */
final class CharacterMap {
  /** What the codes of a subtable mean, the most useful first. */
  private enum Encoding {
    UNICODE,
    SYMBOL,
    MAC_ROMAN,
    OTHER
  }

  /** One of the maps in the table. */
  private record Subtable(Encoding encoding, int format, FontTable data) {}

  private static final Set<Integer> FORMATS = Set.of(0, 4, 6, 12);

  /** A symbol font keeps its 256 characters from this code on. */
  private static final int SYMBOL_PAGE = 0xF000;

  /** The characters that Mac OS Roman has for the codes from 128 on. */
  private static final String MAC_ROMAN =
      "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
          + "¿¡¬√ƒ≈∆«»…\u00A0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

  private final Subtable main;

  /** The map for characters beyond 16 bits, which fonts list after their older one. */
  private final Subtable wide;

  CharacterMap(FontTable cmap) throws MediaException {
    List<Subtable> usable = new ArrayList<>();
    for (int i = 0; i < cmap.u16(2); i++) {
      FontTable entry = cmap.slice(4 + 8 * i, 8);
      int offset = entry.s32(4);
      if (offset > 0 && offset < cmap.length() - 1 && FORMATS.contains(cmap.u16(offset))) {
        usable.add(
            new Subtable(
                encoding(entry.u16(0), entry.u16(2)), cmap.u16(offset), cmap.from(offset)));
      }
    }
    if (usable.isEmpty()) {
      throw new MediaException("the font's 'cmap' table has no map of format 0, 4, 6 or 12");
    }
    usable.sort(Comparator.comparing(Subtable::encoding));
    main = usable.get(0);
    usable.removeIf(map -> map.format != 12 || map.encoding != Encoding.UNICODE);
    wide = usable.isEmpty() ? main : usable.get(0);
  }

  /** Returns a character's glyph, or 0 if it has none. */
  int glyph(int codePoint) throws MediaException {
    return switch (main.encoding) {
      case UNICODE, OTHER -> find(codePoint > 0xFFFF ? wide : main, codePoint);
      case SYMBOL -> {
        int glyph = find(main, codePoint);
        yield glyph == 0 && codePoint <= 0xFF ? find(main, SYMBOL_PAGE + codePoint) : glyph;
      }
      case MAC_ROMAN -> {
        int high = MAC_ROMAN.indexOf(codePoint);
        yield codePoint < 128 ? find(main, codePoint) : high < 0 ? 0 : find(main, 128 + high);
      }
    };
  }

  private static Encoding encoding(int platform, int id) {
    return switch (platform) {
      case 0, 2 -> Encoding.UNICODE;
      case 1 -> id == 0 ? Encoding.MAC_ROMAN : Encoding.OTHER;
      case 3 -> id == 0 ? Encoding.SYMBOL : id == 1 || id == 10 ? Encoding.UNICODE : Encoding.OTHER;
      default -> Encoding.OTHER;
    };
  }

  private static int find(Subtable map, int code) throws MediaException {
    FontTable data = map.data;
    return switch (map.format) {
      case 0 -> code <= 0xFF ? data.u8(6 + code) : 0;
      case 4 -> findInSegments(data, code);
      case 6 -> {
        int index = code - data.u16(6);
        yield index >= 0 && index < data.u16(8) ? data.u16(10 + 2 * index) : 0;
      }
      default -> findInGroups(data, code);
    };
  }

  /**
   * Reads format 4: four arrays with an entry for each range of codes, and then lists of glyphs.
   */
  private static int findInSegments(FontTable data, int code) throws MediaException {
    int arrayBytes = data.u16(6) & -2;
    for (int endAt = 14; endAt < 14 + arrayBytes && code < 0xFFFF; endAt += 2) {
      int startAt = endAt + arrayBytes + 2;
      if (code <= data.u16(endAt) && code >= data.u16(startAt)) {
        int delta = data.u16(startAt + arrayBytes);
        int offsetAt = startAt + 2 * arrayBytes;
        int offset = data.u16(offsetAt);
        if (offset == 0) {
          return code + delta & 0xFFFF;
        }
        // Some font editors mark a range without glyphs by this offset.
        int glyph =
            offset == 0xFFFF ? 0 : data.u16(offsetAt + offset + 2 * (code - data.u16(startAt)));
        return glyph == 0 ? 0 : glyph + delta & 0xFFFF;
      }
    }
    return 0;
  }

  /** Reads format 12: sorted groups, each a first code, a last code and a first glyph. */
  private static int findInGroups(FontTable data, int code) throws MediaException {
    int low = 0;
    int high = Math.min(data.s32(12), data.length() / 12);
    while (low < high) {
      int middle = (low + high) / 2;
      FontTable group = data.slice(16 + 12 * middle, 12);
      if (code < group.s32(0)) {
        high = middle;
      } else if (code > group.s32(4)) {
        low = middle + 1;
      } else {
        return group.s32(8) + code - group.s32(0);
      }
    }
    return 0;
  }
}
