package org.questwright.media.font;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.font.RenderOptions.Fitting;

/**
 * Builds a TrueType file whose em square has 640 units. At size 10 a unit is a 64th of a pixel, so
 * scaling changes no number. Glyph 0 is one pixel, with an advance of 9.
 */
final class TestFont {
  static final int SIZE = 10;

  /** Tables that are added, or that replace the usual ones. */
  final Map<String, Bytes> tables = new LinkedHashMap<>();

  int ascent = 512;
  int descent = 128;
  boolean shortOffsets;

  private final List<Bytes> glyphs = new ArrayList<>();
  private final Bytes metrics = new Bytes();
  private final Map<Integer, Integer> characters = new TreeMap<>();

  TestFont() {
    add(0, 576, box(0, 0, 64, 64));
  }

  /** Returns a clockwise contour, in the form that {@link #simple} takes. */
  static String box(int left, int bottom, int right, int top) {
    return left + "," + bottom + " " + left + "," + top + " " + right + "," + top + " " + right
        + "," + bottom;
  }

  /** Encodes contours of points such as {@code 10,20}. A control point is {@code 10,20,c}. */
  static Bytes simple(String... contours) {
    Bytes glyph = new Bytes().u16(contours.length).zeros(8);
    List<String[]> points = new ArrayList<>();
    for (String contour : contours) {
      Stream.of(contour.split(" ")).forEach(point -> points.add(point.split(",")));
      glyph.u16(points.size() - 1);
    }
    glyph.u16(0);
    points.forEach(point -> glyph.u8(point.length == 2 ? 1 : 0));
    for (int axis = 0; axis < 2; axis++) {
      int previous = 0;
      for (String[] point : points) {
        glyph.u16(Integer.parseInt(point[axis]) - previous);
        previous = Integer.parseInt(point[axis]);
      }
    }
    return glyph;
  }

  /** Returns the header of a glyph that is made of others. */
  static Bytes composite() {
    return new Bytes().u16(-1).zeros(8);
  }

  /** Returns a glyph's rows with bars between them, each pixel as # or a dot. */
  static String picture(Glyph glyph) {
    Mask ink = glyph.coverage();
    return IntStream.range(0, ink.height())
        .mapToObj(
            y ->
                IntStream.range(0, ink.width())
                    .mapToObj(x -> ink.get(x, y) == 0 ? "." : "#")
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("|"));
  }

  /** Adds a character. Glyphs are numbered from 1 in the order in which they are added. */
  TestFont add(int code, int advance, String... contours) {
    return add(code, advance, 0, contours.length == 0 ? new Bytes() : simple(contours));
  }

  TestFont add(int code, int advance, int leftBearing, Bytes glyph) {
    characters.put(code, glyphs.size());
    glyphs.add(glyph.zeros(glyph.length() % 2));
    metrics.u16(advance, leftBearing);
    return this;
  }

  OutlineFace open(Fitting fitting) throws MediaException {
    return new OutlineFace(bytes(), new RenderOptions(SIZE, false, fitting));
  }

  OutlineFace smooth(Fitting fitting) throws MediaException {
    return new OutlineFace(bytes(), new RenderOptions(SIZE, true, fitting));
  }

  byte[] bytes() {
    return file(0).toArray();
  }

  /** Returns the file as the first font of a collection. */
  byte[] collection() {
    return new Bytes().text("ttcf").u32(0x10000, 1, 16).add(file(16)).toArray();
  }

  private Bytes file(int start) {
    Map<String, Bytes> all = usualTables();
    all.putAll(tables);
    Bytes directory = new Bytes().u32(0x10000).u16(all.size(), 0, 0, 0);
    Bytes data = new Bytes();
    all.forEach(
        (tag, table) -> {
          directory.text(tag).u32(0, start + 12 + 16 * all.size() + data.length(), table.length());
          data.add(table);
        });
    return directory.add(data);
  }

  private Map<String, Bytes> usualTables() {
    Bytes glyf = new Bytes();
    Bytes loca = new Bytes().zeros(shortOffsets ? 2 : 4);
    for (Bytes glyph : glyphs) {
      int end = glyf.add(glyph).length();
      loca.add(shortOffsets ? new Bytes().u16(end / 2) : new Bytes().u32(end));
    }
    Bytes cmap = new Bytes().u16(0, 1, 3, 10).u32(12).u16(12, 0).u32(0, 0, characters.size());
    characters.forEach((code, glyph) -> cmap.u32(code, code, glyph));
    Bytes head = new Bytes().zeros(18).u16(640).zeros(16).u16(0, -200, 640, 700).zeros(6);
    Map<String, Bytes> all = new LinkedHashMap<>();
    all.put("head", head.u16(shortOffsets ? 0 : 1, 0));
    all.put("hhea", new Bytes().u32(0x10000).u16(ascent, -descent).zeros(26).u16(glyphs.size()));
    all.put("maxp", new Bytes().u32(0x5000).u16(glyphs.size()));
    all.put("hmtx", metrics);
    all.put("cmap", cmap);
    all.put("loca", loca);
    all.put("glyf", glyf);
    return all;
  }
}
