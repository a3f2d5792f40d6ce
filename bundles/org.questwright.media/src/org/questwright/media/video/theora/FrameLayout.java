package org.questwright.media.video.theora;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a Theora frame is divided into planes and blocks, and the orders in which those are stored.
 */
final class FrameLayout {
  /**
   * The Hilbert curve through a superblock of 4 by 4 blocks, as 4 times the row plus the column.
   */
  private static final int[] CURVE = {0, 1, 5, 4, 8, 12, 13, 9, 10, 14, 15, 11, 7, 6, 2, 3};

  /** The Hilbert curve through the 2 by 2 macroblocks of a superblock. */
  private static final int[] MACROBLOCK_CURVE = {0, 2, 3, 1};

  final List<Plane> planes = new ArrayList<>();

  /** The blocks of each superblock. */
  final List<int[]> superblocks = new ArrayList<>();

  /** The blocks of each macroblock: four of brightness, then as many of each colour, by rows. */
  final List<int[]> macroblocks = new ArrayList<>();

  FrameLayout(IdentificationHeader identity) {
    for (int i = 0; i < 3; i++) {
      int shiftX = i == 0 ? 0 : identity.shiftX();
      int shiftY = i == 0 ? 0 : identity.shiftY();
      int columns = 2 * identity.columns() >> shiftX;
      int rows = 2 * identity.rows() >> shiftY;
      planes.add(new Plane(i, columns, rows, i == 0 ? 0 : blockCount(), shiftX, shiftY));
      addSuperblocks(planes.get(i));
    }
    for (int row = 0; row < identity.rows(); row += 2) {
      for (int column = 0; column < identity.columns(); column += 2) {
        for (int step : MACROBLOCK_CURVE) {
          if (column + step % 2 < identity.columns() && row + step / 2 < identity.rows()) {
            addMacroblock(column + step % 2, row + step / 2);
          }
        }
      }
    }
  }

  int blockCount() {
    return planes.get(planes.size() - 1).endBlock();
  }

  private void addSuperblocks(Plane plane) {
    for (int row = 0; row < plane.rows(); row += 4) {
      for (int column = 0; column < plane.columns(); column += 4) {
        IntStream.Builder blocks = IntStream.builder();
        for (int step : CURVE) {
          if (column + step % 4 < plane.columns() && row + step / 4 < plane.rows()) {
            blocks.add(plane.block(column + step % 4, row + step / 4));
          }
        }
        superblocks.add(blocks.build().toArray());
      }
    }
  }

  private void addMacroblock(int column, int row) {
    IntStream.Builder blocks = IntStream.builder();
    for (Plane plane : planes) {
      int blocksWide = 2 >> plane.shiftX();
      int up = 2 >> plane.shiftY();
      for (int i = 0; i < blocksWide * up; i++) {
        blocks.add(plane.block(column * blocksWide + i % blocksWide, row * up + i / blocksWide));
      }
    }
    macroblocks.add(blocks.build().toArray());
  }
}
