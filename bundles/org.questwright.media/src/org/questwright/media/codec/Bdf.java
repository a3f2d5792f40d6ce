package org.questwright.media.codec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;

/**
 * The Glyph Bitmap Distribution Format: bitmap fonts as text, which merges in git and which font
 * editors open. Encodings are Unicode code points.
 */
public final class Bdf {
  private static final String MAGIC = "STARTFONT";
  private static final int MAX_MEASURE = 1024;

  private final List<String> lines;
  private int next;

  private Bdf(String text) {
    // The text is bytes, so a no-break space is one character or, in UTF-8, two.
    lines = text.replaceAll("\u00C2?\u00A0", " ").lines().map(String::strip).toList();
  }

  static boolean recognises(byte[] file) {
    return new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1)
        .contains(MAGIC);
  }

  public static BitmapFont read(byte[] file) throws MediaException {
    if (!recognises(file)) {
      throw new MediaException("this is not a BDF font");
    }
    Bdf reader = new Bdf(new String(file, StandardCharsets.ISO_8859_1));
    try {
      return reader.font();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new MediaException("line " + reader.next + " of the font is damaged");
    }
  }

  /**
   * Encodes a font. Its baseline is put at the bottom of the line, as the font does not know one.
   */
  public static byte[] write(String name, BitmapFont font) {
    int height = font.height();
    int width = font.glyphs().values().stream().mapToInt(g -> g.coverage().width()).max().orElse(0);
    StringBuilder out = new StringBuilder(MAGIC + " 2.1\n");
    out.append("FONT " + name.replaceAll("[^\\p{Graph}]", "_") + "\nSIZE " + height + " 72 72\n");
    out.append("FONTBOUNDINGBOX " + width + " " + height + " 0 0\nSTARTPROPERTIES 4\n");
    out.append("CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n");
    out.append("FONT_ASCENT " + height + "\nFONT_DESCENT 0\nENDPROPERTIES\n");
    out.append("CHARS " + font.glyphs().size() + "\n");
    new TreeMap<>(font.glyphs()).forEach((code, glyph) -> writeGlyph(out, code, glyph, height));
    return out.append("ENDFONT\n").toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static void writeGlyph(StringBuilder out, int code, Glyph glyph, int ascent) {
    Mask ink = glyph.coverage();
    out.append(String.format(Locale.ROOT, "STARTCHAR U+%04X\nENCODING %d\n", code, code));
    out.append("SWIDTH " + glyph.advance() * 1000 / Math.max(1, ascent) + " 0\n");
    out.append("DWIDTH " + glyph.advance() + " 0\n");
    out.append("BBX " + ink.width() + " " + ink.height() + " " + glyph.left() + " ");
    out.append(ascent - glyph.top() - ink.height()).append("\nBITMAP\n");
    for (int y = 0; y < ink.height(); y++) {
      byte[] row = new byte[(ink.width() + 7) / 8];
      for (int x = 0; x < ink.width(); x++) {
        row[x / 8] |= (ink.get(x, y) & 0x80) >> x % 8;
      }
      out.append(HexFormat.of().withUpperCase().formatHex(row)).append('\n');
    }
    out.append("ENDCHAR\n");
  }

  private BitmapFont font() throws MediaException {
    Map<Integer, Glyph> glyphs = new HashMap<>();
    int ascent = 0;
    int descent = 0;
    while (true) {
      String[] words = words();
      switch (words[0]) {
        case "FONTBOUNDINGBOX" -> {
          descent = -measure(words[4]);
          ascent = measure(words[2]) - descent;
        }
        case "FONT_ASCENT" -> ascent = measure(words[1]);
        case "FONT_DESCENT" -> descent = measure(words[1]);
        case "STARTCHAR" -> readGlyph(ascent, glyphs);
        case "ENDFONT" -> {
          return new BitmapFont(ascent + descent, glyphs);
        }
        default -> {
          // The other keywords describe the font for catalogues and printers.
        }
      }
    }
  }

  private void readGlyph(int ascent, Map<Integer, Glyph> glyphs) throws MediaException {
    int code = -1;
    int advance = 0;
    int[] box = {};
    for (String[] words = words(); !words[0].equals("BITMAP"); words = words()) {
      switch (words[0]) {
        case "ENCODING" -> code = Integer.parseInt(words[1]);
        case "DWIDTH" -> advance = measure(words[1]);
        case "BBX" -> box = Arrays.stream(words, 1, 5).mapToInt(Bdf::measure).toArray();
        default -> {
          // Scalable and vertical metrics are of no use on a screen.
        }
      }
    }
    Mask ink = new Mask(Math.max(0, box[0]), Math.max(0, box[1]));
    for (int y = 0; y < ink.height(); y++) {
      byte[] row = HexFormat.of().parseHex(words()[0]);
      for (int x = 0; x < ink.width(); x++) {
        ink.set(x, y, (row[x / 8] << x % 8 & 0x80) == 0 ? 0 : 0xFF);
      }
    }
    if (code >= 0) {
      glyphs.put(code, new Glyph(advance, box[2], ascent - box[3] - ink.height(), ink));
    }
  }

  private static int measure(String word) {
    int value = Integer.parseInt(word);
    if (value < -MAX_MEASURE || value > MAX_MEASURE) {
      throw new IllegalArgumentException(word);
    }
    return value;
  }

  private String[] words() throws MediaException {
    if (next == lines.size()) {
      throw new MediaException("the font is cut off");
    }
    String line = lines.get(next++);
    if (line.startsWith("<<<<<<<") || line.startsWith(">>>>>>>")) {
      throw new MediaException("a merge conflict is still open in line " + next + " of the font");
    }
    // A split at one character needs no regular expression, which would be compiled for each line.
    return line.contains("  ") || line.contains("\t") ? line.split("\\s+") : line.split(" ");
  }
}
