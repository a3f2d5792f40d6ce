package org.questwright.media.video.theora;

import org.questwright.media.MediaException;

/** The third header of a Theora stream: filter limits, quantisers and Huffman codes. */
final class SetupHeader {
  private static final int QUALITIES = 64;
  private static final int TREES = 80;
  private static final int MAX_TREE_NODES = 31;

  private final int[] filterLimits;

  /** By the kind of block (three planes coded alone, then three predicted), and by quality. */
  private final int[][][] quantisers = new int[6][][];

  /** Each node is a pair of children: the index of a pair, or the complement of a token. */
  private final int[][] trees = new int[TREES][2 * MAX_TREE_NODES];

  private final int[] roots = new int[TREES];
  private int nodes;

  SetupHeader(BitReader bits) throws MediaException {
    filterLimits = table(bits, bits.read(3));
    int[] acScales = table(bits, bits.read(4) + 1);
    int[] dcScales = table(bits, bits.read(4) + 1);
    int[][] bases = new int[bits.read(9) + 1][];
    for (int i = 0; i < bases.length; i++) {
      bases[i] = table(bits, 8);
    }
    int[][][] matrices = new int[6][][];
    for (int kind = 0; kind < 6; kind++) {
      if (kind == 0 || bits.flag()) {
        matrices[kind] = readMatrices(bits, bases);
      } else {
        matrices[kind] = matrices[kind >= 3 && bits.flag() ? kind - 3 : kind - 1];
      }
      quantisers[kind] = scale(matrices[kind], dcScales, acScales, kind < 3 ? 8 : 16);
    }
    for (int i = 0; i < TREES; i++) {
      nodes = 0;
      roots[i] = readNode(bits, trees[i]);
    }
  }

  int filterLimit(int quality) {
    return filterLimits[quality];
  }

  int[] quantiser(boolean predicted, int plane, int quality) {
    return quantisers[predicted ? 3 + plane : plane][quality];
  }

  int readToken(BitReader bits, int tree) throws MediaException {
    int node = roots[tree];
    while (node >= 0) {
      node = trees[tree][node + bits.read(1)];
    }
    return ~node;
  }

  private static int[] table(BitReader bits, int width) throws MediaException {
    int[] values = new int[64];
    for (int i = 0; i < values.length; i++) {
      values[i] = bits.read(width);
    }
    return values;
  }

  /** Reads ranges of qualities, over each of which one base matrix turns into another. */
  private static int[][] readMatrices(BitReader bits, int[][] bases) throws MediaException {
    int[][] matrices = new int[QUALITIES][64];
    int[] from = readBase(bits, bases);
    for (int start = 0; start < QUALITIES - 1; ) {
      int size = bits.upTo(QUALITIES - 2 - start) + 1;
      int[] to = readBase(bits, bases);
      if (start + size >= QUALITIES) {
        throw damaged();
      }
      for (int step = 0; step <= size; step++) {
        for (int i = 0; i < 64; i++) {
          matrices[start + step][i] =
              (2 * ((size - step) * from[i] + step * to[i]) + size) / (2 * size);
        }
      }
      start += size;
      from = to;
    }
    return matrices;
  }

  private static int[] readBase(BitReader bits, int[][] bases) throws MediaException {
    int index = bits.upTo(bases.length - 1);
    if (index >= bases.length) {
      throw damaged();
    }
    return bases[index];
  }

  private static int[][] scale(int[][] matrices, int[] dcScales, int[] acScales, int acMinimum) {
    int[][] scaled = new int[QUALITIES][64];
    for (int quality = 0; quality < QUALITIES; quality++) {
      for (int i = 0; i < 64; i++) {
        int value = (i == 0 ? dcScales : acScales)[quality] * matrices[quality][i] / 100 * 4;
        scaled[quality][i] = Math.max(i == 0 ? 2 * acMinimum : acMinimum, Math.min(4096, value));
      }
    }
    return scaled;
  }

  private int readNode(BitReader bits, int[] tree) throws MediaException {
    if (bits.flag()) {
      return ~bits.read(5);
    }
    if (nodes == MAX_TREE_NODES) {
      throw damaged();
    }
    int pair = 2 * nodes++;
    tree[pair] = readNode(bits, tree);
    tree[pair + 1] = readNode(bits, tree);
    return pair;
  }

  private static MediaException damaged() {
    return new MediaException("its Theora headers are damaged");
  }
}
