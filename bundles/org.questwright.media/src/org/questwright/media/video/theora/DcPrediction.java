package org.questwright.media.video.theora;

/**
 * Undoes Theora's DC prediction, by which a block's first coefficient is stored as its difference
 * from a mean of its neighbours'.
 */
final class DcPrediction {
  private static final int LEFT = 1;
  private static final int BELOW_LEFT = 2;
  private static final int BELOW = 4;
  private static final int BELOW_RIGHT = 8;
  private static final int CORNER = LEFT | BELOW_LEFT | BELOW;
  private static final int MAX_STRAY = 128;

  private DcPrediction() {}

  static void undo(Plane plane, BlockData blocks) {
    int[] lastByReference = new int[3];
    for (int row = 0; row < plane.rows(); row++) {
      for (int column = 0; column < plane.columns(); column++) {
        int block = plane.block(column, row);
        if (blocks.coded[block]) {
          int reference = blocks.reference[block];
          int usable = usableNeighbours(plane, blocks, column, row);
          blocks.coefficients[64 * block] +=
              usable == 0
                  ? lastByReference[reference]
                  : predict(blocks.coefficients, block, block - plane.columns(), usable);
          lastByReference[reference] = blocks.coefficients[64 * block];
        }
      }
    }
  }

  private static int usableNeighbours(Plane plane, BlockData blocks, int column, int row) {
    int block = plane.block(column, row);
    int below = block - plane.columns();
    boolean hasRight = column + 1 < plane.columns();
    return (column > 0 && matches(blocks, block, block - 1) ? LEFT : 0)
        | (column > 0 && row > 0 && matches(blocks, block, below - 1) ? BELOW_LEFT : 0)
        | (row > 0 && matches(blocks, block, below) ? BELOW : 0)
        | (hasRight && row > 0 && matches(blocks, block, below + 1) ? BELOW_RIGHT : 0);
  }

  private static boolean matches(BlockData blocks, int block, int neighbour) {
    return blocks.coded[neighbour] && blocks.reference[neighbour] == blocks.reference[block];
  }

  private static int predict(short[] coefficients, int block, int blockBelow, int usable) {
    int left = (usable & LEFT) == 0 ? 0 : coefficients[64 * (block - 1)];
    int belowLeft = (usable & BELOW_LEFT) == 0 ? 0 : coefficients[64 * (blockBelow - 1)];
    int below = (usable & BELOW) == 0 ? 0 : coefficients[64 * blockBelow];
    int belowRight = (usable & BELOW_RIGHT) == 0 ? 0 : coefficients[64 * (blockBelow + 1)];
    return switch (usable) {
      case CORNER, CORNER | BELOW_RIGHT -> fromCorner(left, belowLeft, below);
      case LEFT, LEFT | BELOW_LEFT -> left;
      case BELOW_LEFT -> belowLeft;
      case BELOW_RIGHT -> belowRight;
      case BELOW, BELOW | BELOW_LEFT, BELOW | BELOW_RIGHT -> below;
      case LEFT | BELOW -> (left + below) / 2;
      case BELOW_LEFT | BELOW_RIGHT -> (belowLeft + belowRight) / 2;
      case BELOW_LEFT | BELOW | BELOW_RIGHT -> (3 * belowLeft + 10 * below + 3 * belowRight) / 16;
      default -> (75 * left + 53 * belowRight) / 128;
    };
  }

  private static int fromCorner(int left, int belowLeft, int below) {
    int mean = (29 * left - 26 * belowLeft + 29 * below) / 32;
    if (Math.abs(mean - below) > MAX_STRAY) {
      return below;
    } else if (Math.abs(mean - left) > MAX_STRAY) {
      return left;
    }
    return Math.abs(mean - belowLeft) > MAX_STRAY ? belowLeft : mean;
  }
}
