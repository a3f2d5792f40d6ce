package org.questwright.media.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.media.samples.FileBuilder;

/**
 * Makes modules with one sample: a looped sine of 32 samples at half of full scale. A row lasts
 * 0.12 seconds. Each file holds one pattern, with the given rows for the first channel.
 */
final class ModuleFiles {
  static final int CYCLE = 32;

  private static final int[] SINE =
      IntStream.range(0, CYCLE)
          .map(i -> (int) Math.round(64 * Math.sin(2 * Math.PI * i / CYCLE)))
          .toArray();

  private ModuleFiles() {}

  /** Rows are period, sample, effect and parameter. The pattern is played twice. */
  static byte[] mod(int[]... rows) {
    FileBuilder file = new FileBuilder().at(42).bytes(0, CYCLE / 2, 0, 64, 0, 0, 0, CYCLE / 2);
    file.at(950).bytes(2, 127).at(1080).text("M.K.");
    for (int[] row : rows) {
      file.bytes(row[0] >> 8, row[0], row[1] << 4 | row[2], row[3]).at(file.size() + 12);
    }
    return file.at(1084 + 1024).bytes(SINE).build();
  }

  /** Rows are note, sample, volume, effect letter and parameter. */
  static byte[] s3m(int[]... rows) {
    FileBuilder file = new FileBuilder().at(32).words(2, 1, 1, 0, 0x1320, 2).text("SCRM");
    file.bytes(64, 6, 125, 64).at(96).bytes(0, 255).words(7, 14);
    file.at(112).bytes(1).at(126).words(12).longs(CYCLE, 0, CYCLE).bytes(64, 0, 0, 1).longs(8363);
    file.at(192).bytes(IntStream.of(SINE).map(value -> value + 128).toArray()).words(0);
    for (int[] row : rows) {
      file.bytes(0xE0, row[0], row[1], row[2], letter(row[3]), row[4], 0);
    }
    return file.at(file.size() + 64).build();
  }

  /**
   * Rows are note, instrument, volume column, effect and parameter. The volume envelope falls to
   * half in a row and holds there, and a released note fades out in two rows.
   */
  static byte[] xm(int[]... rows) {
    FileBuilder file = new FileBuilder().text("Extended Module: ").at(58).words(0x104).longs(276);
    file.words(1, 0, 1, 1, 1, 1, 6, 125)
        .at(336)
        .longs(9)
        .bytes(0)
        .words(rows.length, 5 * rows.length);
    Stream.of(rows).forEach(file::bytes);
    int instrument = file.size();
    file.longs(263).at(instrument + 27).words(1).at(instrument + 129).words(0, 64, 6, 32, 99, 32);
    file.at(instrument + 225).bytes(3, 0, 1, 0, 0, 0, 0, 0, 3).at(instrument + 239).words(2731);
    file.at(instrument + 263).longs(CYCLE, 0, CYCLE).bytes(64, 0, 1, 128, 0).at(instrument + 303);
    return file.bytes(differences()).build();
  }

  /**
   * Rows are note, instrument, volume column, effect letter and parameter. The sample is
   * compressed, and a note plays on when the next one starts.
   */
  static byte[] it(int[]... rows) {
    FileBuilder file = new FileBuilder().text("IMPM").at(32).words(1, 1, 1, 1, 0x214, 0x214, 13, 0);
    file.bytes(128, 64, 6, 125).at(64).bytes(32).at(128).bytes(64).at(192).bytes(0);
    file.longs(210, 770, 900).at(210).text("IMPI").at(227).bytes(1).at(234).bytes(128, 128).at(274);
    IntStream.range(0, 120).forEach(note -> file.bytes(note, 1));
    file.at(770).text("IMPS").at(787).bytes(64, 25, 64).at(816).bytes(1, 0);
    file.longs(CYCLE, 0, CYCLE, 8363, 0, 0, 850).at(850).raw(compressed());
    file.at(900).words(8 * rows.length, rows.length).longs(0);
    for (int[] row : rows) {
      int parts = row[0] < 0 ? 12 : 15;
      file.bytes(0x81, parts).bytes(row[0] < 0 ? new int[0] : new int[] {row[0], row[1]});
      file.bytes(row[2], letter(row[3]), row[4], 0);
    }
    return file.build();
  }

  /** Starts with nine bits a value, and goes on through each way of changing that. */
  private static byte[] compressed() {
    int[] values = differences();
    List<int[]> fields = new ArrayList<>();
    for (int i = 0; i < CYCLE; i++) {
      switch (i) {
        case 4 -> fields.add(new int[] {256 + 6, 9});
        case 12 -> fields.add(new int[] {59 + 5, 7});
        case 20 -> fields.add(new int[] {16 | 6 << 5, 8});
        default -> {}
      }
      fields.add(new int[] {values[i] & 0xFF, i < 4 ? 9 : i < 12 ? 7 : i < 20 ? 5 : 8});
    }
    BitSet bits = new BitSet();
    int at = 0;
    for (int[] field : fields) {
      for (int bit = 0; bit < field[1]; bit++) {
        bits.set(at++, (field[0] >> bit & 1) == 1);
      }
    }
    return new FileBuilder().words(40).raw(Arrays.copyOf(bits.toByteArray(), 40)).build();
  }

  private static int[] differences() {
    return IntStream.range(0, CYCLE).map(i -> SINE[i] - (i == 0 ? 0 : SINE[i - 1])).toArray();
  }

  private static int letter(int letter) {
    return letter == 0 ? 0 : letter - 'A' + 1;
  }
}
