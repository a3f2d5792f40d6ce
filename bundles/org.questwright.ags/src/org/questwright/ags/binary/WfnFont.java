package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.questwright.ags.source.CodePage;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.model.diagnostic.InputException;

/** Reads the bitmap fonts of AGS, into which its editor also turns SCI fonts. */
public final class WfnFont {
  private static final String SIGNATURE = "WGT Font File  ";
  private static final int MAX_GLYPH_SIZE = 512;

  private WfnFont() {}

  /** Reads a font whose glyphs are in the order of a code page, and enlarges it by a factor. */
  public static BitmapFont read(Binary in, CodePage codePage, int scale) throws InputException {
    if (in.remaining() < SIGNATURE.length()
        || !new String(in.bytes(SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE)) {
      throw in.refuse("this is not a WFN font");
    }
    int tableStart = in.u16();
    Binary table = in.at(tableStart);
    Binary pictures = in.at(0).slice(tableStart);
    Map<Integer, Glyph> byOffset = new HashMap<>();
    Map<Integer, Glyph> glyphs = new HashMap<>();
    long pixelsLeft = (long) tableStart * Byte.SIZE * scale * scale;
    for (int place = 0; table.remaining() >= 2 && place <= Character.MAX_VALUE; place++) {
      int offset = table.u16();
      // Font editors leave rubbish in the places that they do not use, and AGS skips it.
      if (!byOffset.containsKey(offset)
          && offset > SIGNATURE.length()
          && offset + 4 <= tableStart) {
        Optional<Glyph> read = glyph(pictures.at(offset), scale);
        read.ifPresent(found -> byOffset.put(offset, found));
        pixelsLeft -= read.map(found -> found.coverage().values().length).orElse(0);
      }
      Glyph glyph = byOffset.get(offset);
      if (glyph != null) {
        glyphs.putIfAbsent(codePage.codePoint(place), glyph);
      }
      if (pixelsLeft < -Picture.MAX_PIXELS) {
        throw in.damaged("its characters overlap");
      }
    }
    if (glyphs.isEmpty()) {
      throw in.refuse("the font is cut off, or has no characters");
    }
    return new BitmapFont(lineHeight(glyphs), glyphs);
  }

  private static Optional<Glyph> glyph(Binary in, int scale) throws InputException {
    int width = in.u16();
    int height = in.u16();
    int stride = (width + 7) / 8;
    if (width > MAX_GLYPH_SIZE || height > MAX_GLYPH_SIZE || stride * height > in.remaining()) {
      return Optional.empty();
    }
    byte[] bits = in.bytes(stride * height);
    Mask ink = new Mask(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        ink.set(x, y, (bits[y * stride + x / 8] & 0x80 >> x % 8) != 0 ? 255 : 0);
      }
    }
    return Optional.of(new Glyph(width * scale, 0, 0, ink.resized(width * scale, height * scale)));
  }

  /**
   * AGS spaces lines by the tallest of some letters, so a font's pictures and symbols don't count.
   */
  private static int lineHeight(Map<Integer, Glyph> glyphs) {
    return glyphs.entrySet().stream()
        .filter(entry -> entry.getKey() < 128 && Character.isLetter(entry.getKey()))
        .mapToInt(entry -> Math.max(1, entry.getValue().coverage().height()))
        .max()
        .orElse(1);
  }
}
