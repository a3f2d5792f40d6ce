package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.questwright.ags.source.CodePage;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.model.diagnostic.InputException;

/** Reads the bitmap fonts of AGS, into which its editor also turns SCI fonts. */
public final class WfnFont {
  private static final String SIGNATURE = "WGT Font File  ";
  private static final int MAX_GLYPH_SIZE = 1024;
  private static final int GLYPH_HEADER = 4;
  private static final int USUAL_PLACES = 128;

  private WfnFont() {}

  /** Reads a font whose glyphs are in the order of a code page, and enlarges it by a factor. */
  public static BitmapFont read(BinaryReader in, CodePage codePage, int scale)
      throws InputException {
    return read(in, List.of(codePage), scale);
  }

  /**
   * Reads a font that is used with several code pages. Where two have the same character, the first
   * decides.
   */
  public static BitmapFont read(BinaryReader in, List<CodePage> codePages, int scale)
      throws InputException {
    if (in.remaining() < SIGNATURE.length()
        || !new String(in.bytes(SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE)) {
      throw in.refuse("this is not a WFN font");
    }
    Map<Integer, Glyph> byPlace = byPlace(in, scale);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (CodePage codePage : codePages) {
      byPlace.forEach((place, glyph) -> glyphs.putIfAbsent(codePage.codePoint(place), glyph));
    }
    return new BitmapFont(lineHeight(glyphs), glyphs);
  }

  private static Map<Integer, Glyph> byPlace(BinaryReader in, int scale) throws InputException {
    int tableStart = in.u16();
    BinaryReader table = in.at(tableStart);
    BinaryReader pictures = in.at(0).slice(tableStart);
    boolean usualLength = table.remaining() % (2 * USUAL_PLACES) == 0;
    Map<Integer, Optional<Glyph>> byOffset = new HashMap<>();
    Map<Integer, Glyph> glyphs = new TreeMap<>();
    long pixels = 0;
    int used = 0;
    for (int place = 0; table.remaining() >= 2 && place <= Character.MAX_VALUE; place++) {
      int offset = table.u16();
      // Font editors leave rubbish in the places that they do not use, and AGS skips it.
      if (!byOffset.containsKey(offset)
          && offset >= in.position()
          && offset + GLYPH_HEADER <= tableStart) {
        BinaryReader picture = pictures.at(offset);
        byOffset.put(offset, glyph(picture, scale));
        used = Math.max(used, picture.position());
      }
      Optional<Glyph> glyph = byOffset.getOrDefault(offset, Optional.empty());
      if (glyph.isPresent()) {
        glyphs.put(place, glyph.get());
        pixels += glyph.get().coverage().values().length;
      }
      if (pixels > Picture.MAX_PIXELS) {
        throw in.damaged("its characters have more than 32 million pixels");
      }
    }
    // The table has no stated end, but one that is cut off leaves pictures that nothing points to.
    if (glyphs.isEmpty() || !usualLength && used + GLYPH_HEADER <= tableStart) {
      throw in.refuse("the font is cut off, or has no characters");
    }
    return glyphs;
  }

  private static Optional<Glyph> glyph(BinaryReader in, int scale) throws InputException {
    int width = in.u16();
    int height = in.u16();
    int stride = (width + 7) / 8;
    if (Math.max(width, height) * scale > MAX_GLYPH_SIZE || stride * height > in.remaining()) {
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
