package org.questwright.media.video.theora;

import java.util.Arrays;
import org.questwright.media.MediaException;

/**
 * Reads the DCT coefficients of a Theora frame: the first of every block, then the second of every
 * block, and so on.
 */
final class CoefficientReader {
  private static final int LAST_END_TOKEN = 6;
  private static final int[] SIZE_STARTS = {7, 9, 13, 21, 37, 69};
  private static final int[] SIZE_BITS = {1, 2, 3, 4, 5, 9};

  private final SetupHeader setup;
  private final BlockData blocks;
  private final int firstColourBlock;

  /** The blocks that have more coefficients to come. */
  private final int[] open;

  /** The index of each block's next coefficient. */
  private final int[] next;

  CoefficientReader(SetupHeader setup, FrameLayout layout, BlockData blocks) {
    this.setup = setup;
    this.blocks = blocks;
    firstColourBlock = layout.planes.get(0).endBlock();
    open = new int[layout.blockCount()];
    next = new int[layout.blockCount()];
  }

  void read(BitReader bits) throws MediaException {
    int count = blocks.codedCount;
    for (int i = 0; i < count; i++) {
      int block = blocks.order[i];
      open[i] = block;
      next[block] = 0;
      Arrays.fill(blocks.coefficients, 64 * block, 64 * block + 64, (short) 0);
    }
    int trees = 0;
    int blocksToEnd = 0;
    for (int index = 0; index < 64 && count > 0; index++) {
      trees = index <= 1 ? bits.read(8) : trees;
      int group = index == 0 ? 0 : index <= 5 ? 16 : index <= 14 ? 32 : index <= 27 ? 48 : 64;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int block = open[i];
        if (next[block] == index) {
          blocks.flat[block] = index < 2;
          if (blocksToEnd == 0) {
            int tree = group + (block < firstColourBlock ? trees >> 4 : trees & 15);
            blocksToEnd = expand(setup.readToken(bits, tree), bits, block);
          }
          if (blocksToEnd > 0) {
            blocksToEnd--;
            continue;
          }
        }
        open[kept++] = block;
      }
      count = kept;
    }
  }

  /** Acts on a token, and returns how many blocks it ends. */
  private int expand(int token, BitReader bits, int block) throws MediaException {
    if (token <= LAST_END_TOKEN) {
      return blocksEnded(token, bits);
    } else if (token <= 8) {
      put(block, bits.read(token == 7 ? 3 : 6), 0);
    } else if (token <= 12) {
      put(block, 0, (token <= 10 ? 1 : 2) * (token % 2 == 1 ? 1 : -1));
    } else {
      expandSigned(token, bits.flag() ? -1 : 1, bits, block);
    }
    return 0;
  }

  private static int blocksEnded(int token, BitReader bits) throws MediaException {
    if (token < LAST_END_TOKEN) {
      return token < 3 ? token + 1 : (1 << token - 1) + bits.read(token - 1);
    }
    int count = bits.read(12);
    return count == 0 ? Integer.MAX_VALUE : count;
  }

  private void expandSigned(int token, int sign, BitReader bits, int block) throws MediaException {
    if (token <= 16) {
      put(block, 0, sign * (token - 10));
    } else if (token <= 22) {
      put(block, 0, sign * (SIZE_STARTS[token - 17] + bits.read(SIZE_BITS[token - 17])));
    } else if (token <= 27) {
      put(block, token - 22, sign);
    } else if (token <= 29) {
      put(block, token == 28 ? 6 + bits.read(2) : 10 + bits.read(3), sign);
    } else {
      int size = 2 + bits.read(1);
      put(block, token == 30 ? 1 : 2 + bits.read(1), sign * size);
    }
  }

  private void put(int block, int zeros, int value) throws MediaException {
    int index = next[block] + zeros;
    if (index >= 64) {
      throw new MediaException("one of its frames is damaged");
    }
    blocks.coefficients[64 * block + index] = (short) value;
    next[block] = index + 1;
  }
}
