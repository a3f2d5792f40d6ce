package org.questwright.media.video.theora;

import java.util.List;
import org.questwright.media.MediaException;

/** Reads how each macroblock of a frame is predicted: from which picture, and moved how far. */
final class MotionReader {
  private static final int STILL = 0;
  private static final int ALONE = 1;
  private static final int MOVED = 2;
  private static final int MOVED_AS_LAST = 3;
  private static final int MOVED_AS_LAST_BUT_ONE = 4;
  private static final int KEY_FRAME_STILL = 5;
  private static final int KEY_FRAME_MOVED = 6;
  private static final int FOUR_MOVES = 7;

  /** The modes from the commonest down, for schemes 1 to 6. */
  private static final int[][] RANKINGS = {
    {3, 4, 2, 0, 1, 5, 6, 7},
    {3, 4, 0, 2, 1, 5, 6, 7},
    {3, 2, 4, 0, 1, 5, 6, 7},
    {3, 2, 0, 4, 1, 5, 6, 7},
    {0, 3, 4, 2, 1, 5, 6, 7},
    {0, 5, 3, 4, 2, 1, 6, 7}
  };

  /** How far a block is moved from the picture that it is predicted from. */
  private record MotionVector(int x, int y) {
    static final MotionVector NONE = new MotionVector(0, 0);
  }

  private final BitReader bits;
  private final BlockData blocks;
  private boolean fixedLength;
  private MotionVector last = MotionVector.NONE;
  private MotionVector lastButOne = MotionVector.NONE;

  MotionReader(BitReader bits, BlockData blocks) {
    this.bits = bits;
    this.blocks = blocks;
  }

  void read(List<int[]> macroblocks) throws MediaException {
    int[] modes = readModes(macroblocks);
    fixedLength = bits.flag();
    for (int i = 0; i < modes.length; i++) {
      int[] members = macroblocks.get(i);
      byte reference =
          switch (modes[i]) {
            case ALONE -> BlockData.NOTHING;
            case KEY_FRAME_STILL, KEY_FRAME_MOVED -> BlockData.KEY_FRAME;
            default -> BlockData.PREVIOUS;
          };
      MotionVector move = moveOf(modes[i]);
      for (int block : members) {
        blocks.reference[block] = reference;
        set(block, move);
      }
      if (modes[i] == FOUR_MOVES) {
        readFourMoves(members);
      }
    }
  }

  private int[] readModes(List<int[]> macroblocks) throws MediaException {
    int scheme = bits.read(3);
    int[] ranking = scheme >= 1 && scheme <= 6 ? RANKINGS[scheme - 1] : new int[8];
    for (int mode = 0; scheme == 0 && mode < 8; mode++) {
      ranking[bits.read(3)] = mode;
    }
    int[] modes = new int[macroblocks.size()];
    boolean[] coded = blocks.coded;
    for (int i = 0; i < modes.length; i++) {
      int[] members = macroblocks.get(i);
      if (coded[members[0]] || coded[members[1]] || coded[members[2]] || coded[members[3]]) {
        modes[i] = scheme == 7 ? bits.read(3) : ranking[bits.ones(7)];
      } else {
        modes[i] = STILL;
      }
    }
    return modes;
  }

  private MotionVector moveOf(int mode) throws MediaException {
    return switch (mode) {
      case MOVED -> remember(readMove());
      case MOVED_AS_LAST -> last;
      case MOVED_AS_LAST_BUT_ONE -> remember(lastButOne);
      case KEY_FRAME_MOVED -> readMove();
      default -> MotionVector.NONE;
    };
  }

  private MotionVector remember(MotionVector move) {
    lastButOne = last;
    last = move;
    return move;
  }

  /** Each block of colour moves by the mean of the blocks of brightness that it covers. */
  private void readFourMoves(int[] members) throws MediaException {
    MotionVector latest = MotionVector.NONE;
    for (int i = 0; i < 4; i++) {
      if (blocks.coded[members[i]]) {
        latest = readMove();
        set(members[i], latest);
      }
    }
    remember(latest);
    int perColour = (members.length - 4) / 2;
    int covered = 4 / perColour;
    for (int i = 0; i < 2 * perColour; i++) {
      int x = 0;
      int y = 0;
      for (int k = 0; k < covered; k++) {
        x += blocks.motionX[members[i % perColour * covered + k]];
        y += blocks.motionY[members[i % perColour * covered + k]];
      }
      set(members[4 + i], new MotionVector(mean(x, covered), mean(y, covered)));
    }
  }

  private static int mean(int sum, int count) {
    return (sum + Integer.signum(sum) * (count / 2)) / count;
  }

  private void set(int block, MotionVector move) {
    blocks.motionX[block] = (byte) move.x();
    blocks.motionY[block] = (byte) move.y();
  }

  private MotionVector readMove() throws MediaException {
    return new MotionVector(readDistance(), readDistance());
  }

  private int readDistance() throws MediaException {
    int size;
    if (fixedLength) {
      size = bits.read(5);
    } else {
      int kind = bits.read(3);
      if (kind < 3) {
        return kind == 2 ? -1 : kind;
      }
      size = kind < 5 ? kind - 1 : (1 << kind - 3) + bits.read(kind - 3);
    }
    return bits.flag() ? -size : size;
  }
}
