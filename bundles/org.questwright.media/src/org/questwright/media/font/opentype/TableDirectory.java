package org.questwright.media.font.opentype;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.questwright.media.MediaException;

/** Finds the tables of a font by their tags. Of a collection it takes the first font. */
final class TableDirectory {
  private static final int HEADER_BYTES = 12;
  private static final int ENTRY_BYTES = 16;

  private final FontTable file;
  private final Map<String, FontTable> entries = new HashMap<>();

  TableDirectory(byte[] bytes) throws MediaException {
    file = new FontTable("the font's list of tables", bytes);
    FontTable header =
        switch (bytes.length < 4 ? "" : tag(file)) {
          case "\0\1\0\0", "\0\2\0\0", "true", "OTTO" -> file;
          case "ttcf" -> file.from(file.s32(12));
          case "wOFF", "wOF2" ->
              throw new MediaException("this is a web font (WOFF); convert it to TrueType");
          default -> throw new MediaException("this is not a BDF, TrueType or OpenType font");
        };
    for (int i = 0; i < header.u16(4); i++) {
      FontTable entry = header.slice(HEADER_BYTES + i * ENTRY_BYTES, ENTRY_BYTES);
      if (entry.s32(12) != 0 || tag(entry).equals("glyf")) {
        entries.putIfAbsent(tag(entry), entry);
      }
    }
  }

  boolean has(String tag) {
    return entries.containsKey(tag);
  }

  /** Tells whether a table that a font can do without is there, and has at least so many bytes. */
  boolean has(String tag, int bytes) throws MediaException {
    FontTable entry = entries.get(tag);
    return entry != null
        && entry.s32(12) >= bytes
        && entry.s32(8) >= 0
        && entry.s32(8) <= file.length() - entry.s32(12);
  }

  FontTable get(String tag) throws MediaException {
    FontTable entry = entries.get(tag);
    if (entry == null) {
      throw new MediaException("the font has no '" + tag.strip() + "' table");
    }
    return file.named("the font's '" + tag.strip() + "' table").slice(entry.s32(8), entry.s32(12));
  }

  private static String tag(FontTable table) throws MediaException {
    return new String(
        ByteBuffer.allocate(4).putInt(table.s32(0)).array(), StandardCharsets.ISO_8859_1);
  }
}
