package org.questwright.gameplay;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Builds a TrueType file whose one glyph stands for every letter. At size 6 it is a block of 3x5
 * pixels on the baseline, with an advance of 4, like the letters of {@link TestGame}'s fonts.
 */
final class BlockTrueType {
  private static final int PIXEL = 64;
  private static final int WIDTH = 3 * PIXEL;
  private static final int HEIGHT = 5 * PIXEL;

  private BlockTrueType() {}

  static byte[] bytes() {
    Map<String, int[]> tables = new LinkedHashMap<>();
    tables.put(
        "cmap", new int[] {0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 0, 'a', 0, 'a', 0, 0});
    // One contour, whose four points are each given relative to the one before.
    tables.put(
        "glyf",
        new int[] {
          1, 0, 0, WIDTH, HEIGHT, 3, 0, 0x0101, 0x0101, 0, 0, WIDTH, 0, 0, HEIGHT, 0, -HEIGHT
        });
    tables.put("loca", new int[] {0, 17});
    int[] head = new int[27];
    head[9] = 6 * PIXEL;
    head[20] = WIDTH;
    head[21] = HEIGHT;
    tables.put("head", head);
    int[] metrics = Arrays.copyOf(new int[] {1, 0, 6 * PIXEL}, 18);
    metrics[17] = 1;
    tables.put("hhea", metrics);
    tables.put("hmtx", new int[] {4 * PIXEL, 0});
    tables.put("maxp", new int[] {0, 0x5000, 1});
    return file(tables);
  }

  private static byte[] file(Map<String, int[]> tables) {
    int offset = 12 + 16 * tables.size();
    int words = tables.values().stream().mapToInt(table -> table.length).sum();
    ByteBuffer file = ByteBuffer.allocate(offset + 2 * words);
    file.putInt(0x10000).putShort((short) tables.size()).put(new byte[6]);
    for (Map.Entry<String, int[]> table : tables.entrySet()) {
      int length = 2 * table.getValue().length;
      file.put(table.getKey().getBytes(StandardCharsets.US_ASCII))
          .putInt(0)
          .putInt(offset)
          .putInt(length);
      offset += length;
    }
    tables.values().stream()
        .flatMapToInt(IntStream::of)
        .forEach(word -> file.putShort((short) word));
    return file.array();
  }
}
