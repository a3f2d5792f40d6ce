package org.questwright.media.video.theora;

import java.util.Arrays;
import java.util.List;
import org.questwright.media.MediaException;

/** What a Theora frame's packet says of each block of 8 by 8 pixels, by the block's number. */
final class BlockData {
  /** The pictures that a block can be predicted from. */
  static final byte NOTHING = 0;

  static final byte PREVIOUS = 1;
  static final byte KEY_FRAME = 2;

  final boolean[] coded;

  /** The numbers of the coded blocks, in the order of the packet. */
  final int[] order;

  int codedCount;
  final byte[] reference;
  final byte[] motionX;
  final byte[] motionY;

  /** Which of the frame's qualities applies. */
  final byte[] quality;

  /** 64 for each block, in zigzag order. */
  final short[] coefficients;

  /** Whether only the first coefficient was given. */
  final boolean[] flat;

  BlockData(int count) {
    coded = new boolean[count];
    order = new int[count];
    reference = new byte[count];
    motionX = new byte[count];
    motionY = new byte[count];
    quality = new byte[count];
    coefficients = new short[64 * count];
    flat = new boolean[count];
  }

  /** Reads which blocks the packet codes. A key frame codes them all. */
  void readCoded(BitReader bits, List<int[]> superblocks, boolean keyFrame) throws MediaException {
    boolean[] partly = new boolean[superblocks.size()];
    boolean[] wholly = new boolean[superblocks.size()];
    FlagRuns runs = FlagRuns.longRuns(bits);
    for (int i = 0; i < partly.length; i++) {
      partly[i] = !keyFrame && runs.next();
    }
    runs = FlagRuns.longRuns(bits);
    for (int i = 0; i < wholly.length; i++) {
      wholly[i] = keyFrame || !partly[i] && runs.next();
    }
    runs = FlagRuns.shortRuns(bits);
    codedCount = 0;
    for (int i = 0; i < partly.length; i++) {
      for (int block : superblocks.get(i)) {
        coded[block] = wholly[i] || partly[i] && runs.next();
        if (coded[block]) {
          order[codedCount++] = block;
        }
      }
    }
  }

  void readQualities(BitReader bits, int qualities) throws MediaException {
    Arrays.fill(quality, (byte) 0);
    for (int level = 0; level < qualities - 1; level++) {
      FlagRuns runs = FlagRuns.longRuns(bits);
      for (int i = 0; i < codedCount; i++) {
        if (quality[order[i]] == level && runs.next()) {
          quality[order[i]]++;
        }
      }
    }
  }
}
