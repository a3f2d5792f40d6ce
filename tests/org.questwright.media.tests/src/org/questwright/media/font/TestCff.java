package org.questwright.media.font;

import java.util.ArrayList;
import java.util.List;

/** Builds a font with a {@code CFF} table. Its glyphs are the letters from A on. */
final class TestCff {
  private static final List<String> OPERATORS =
      List.of(
          ("- hstem - vstem vmoveto rlineto hlineto vlineto rrcurveto - callsubr return - - endchar"
                  + " - - - hstemhm hintmask cntrmask rmoveto hmoveto vstemhm rcurveline"
                  + " rlinecurve vvcurveto hhcurveto - callgsubr vhcurveto hvcurveto")
              .split(" "));
  private static final List<String> FLEXES = List.of("hflex", "flex", "hflex1", "flex1");

  final List<String> global = new ArrayList<>();
  final List<String> local = new ArrayList<>();

  /** Whether the local subroutines belong to a part of a CID font. */
  boolean cid;

  /** Takes programs of numbers and operators. A word such as {@code xFF} is that byte. */
  TestFont font(String... programs) {
    TestFont font = new TestFont();
    List<String> glyphs = new ArrayList<>(List.of("endchar"));
    for (String program : programs) {
      font.add('A' + glyphs.size() - 1, 320);
      glyphs.add(program);
    }
    font.tables.put("CFF ", table(glyphs));
    return font;
  }

  private Bytes table(List<String> glyphs) {
    int start = front(new int[5]).length();
    Bytes back = programs(glyphs);
    int settings = start + back.length();
    back.add(entry(19, 6)).add(programs(local));
    int charset = start + back.length();
    // One range of names, from that of A.
    back.u8(1).u16(34).u8(glyphs.size() - 2);
    int parts = start + back.length();
    back.add(index(List.of(new Bytes(), entry(18, 6, settings))));
    int select = start + back.length();
    // One range of glyphs, which are all in the second part.
    back.u8(3).u16(1, 0).u8(1).u16(glyphs.size());
    return front(new int[] {start, settings, charset, parts, select}).add(back);
  }

  private Bytes front(int[] offsets) {
    // A fraction, 0.5, for a key that is of no use to us.
    Bytes top = new Bytes().u8(30, 0xA5, 0xFF, 12, 2).add(entry(17, offsets[0]));
    top.add(entry(15, offsets[2]));
    top.add(
        cid
            ? entry(12, offsets[3]).u8(36).add(entry(12, offsets[4])).u8(37)
            : entry(18, 6, offsets[1]));
    return new Bytes()
        .u8(1, 0, 4, 2)
        .add(index(List.of(new Bytes().text("Test"))))
        .add(index(List.of(top)))
        .add(index(List.of()))
        .add(programs(global));
  }

  private static Bytes entry(int key, int... values) {
    Bytes entry = new Bytes();
    for (int value : values) {
      entry.u8(29).u32(value);
    }
    return entry.u8(key);
  }

  private static Bytes programs(List<String> sources) {
    return index(sources.stream().map(TestCff::assemble).toList());
  }

  private static Bytes index(List<Bytes> entries) {
    Bytes index = new Bytes().u16(entries.size());
    Bytes data = new Bytes();
    if (!entries.isEmpty()) {
      index.u8(2).u16(1);
      entries.forEach(entry -> index.u16(1 + data.add(entry).length()));
    }
    return index.add(data);
  }

  private static Bytes assemble(String source) {
    Bytes code = new Bytes();
    for (String word : source.split(" ")) {
      if (OPERATORS.contains(word)) {
        code.u8(OPERATORS.indexOf(word));
      } else if (FLEXES.contains(word)) {
        code.u8(12, 34 + FLEXES.indexOf(word));
      } else if (word.startsWith("x")) {
        code.u8(Integer.parseInt(word.substring(1), 16));
      } else {
        code.u8(28).u16(Integer.parseInt(word));
      }
    }
    return code;
  }
}
