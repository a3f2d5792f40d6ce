package org.questwright.media.video.theora;

import java.util.Arrays;

/** A plane's pixels in the current frame, and in the two that it can be predicted from. */
final class PlanePixels {
  private static final int GREY = 128;

  private final Plane plane;
  private final int width;
  private final byte[] current;
  private final byte[] previous;
  private final byte[] keyFrame;
  private final int[] block = new int[64];

  PlanePixels(Plane plane) {
    this.plane = plane;
    width = plane.width();
    current = new byte[width * plane.height()];
    Arrays.fill(current, (byte) (plane.index() == 0 ? 0 : GREY));
    previous = current.clone();
    keyFrame = current.clone();
  }

  /** Returns the value at a pixel of the whole frame. */
  int at(int x, int y) {
    return current[(y >> plane.shiftY()) * width + (x >> plane.shiftX())] & 0xFF;
  }

  /** Makes the next frame. Blocks that are not coded stay as they are. */
  void rebuild(BlockData blocks, SetupHeader setup, int[] qualities, boolean isKeyFrame) {
    System.arraycopy(current, 0, previous, 0, current.length);
    DcPrediction.undo(plane, blocks);
    for (int row = 0; row < plane.rows(); row++) {
      for (int column = 0; column < plane.columns(); column++) {
        int number = plane.block(column, row);
        if (blocks.coded[number]) {
          boolean predicted = blocks.reference[number] != BlockData.NOTHING;
          int dc = setup.quantiser(predicted, plane.index(), qualities[0])[0];
          int[] ac = setup.quantiser(predicted, plane.index(), qualities[blocks.quality[number]]);
          InverseDct.transform(blocks, number, dc, ac, block);
          if (predicted) {
            addPrediction(blocks, number, 8 * column, 8 * row);
          }
          store(8 * column, 8 * row, predicted ? 0 : GREY);
        }
      }
    }
    smoothEdges(blocks.coded, setup.filterLimit(qualities[0]));
    if (isKeyFrame) {
      System.arraycopy(current, 0, keyFrame, 0, current.length);
    }
  }

  /** Moves are in half pixels of the frame. One that ends between pixels takes the mean of two. */
  private void addPrediction(BlockData blocks, int number, int left, int bottom) {
    byte[] source = blocks.reference[number] == BlockData.PREVIOUS ? previous : keyFrame;
    int nearX = blocks.motionX[number] / (2 << plane.shiftX());
    int nearY = blocks.motionY[number] / (2 << plane.shiftY());
    int farX = nearX + Integer.signum(blocks.motionX[number] % (2 << plane.shiftX()));
    int farY = nearY + Integer.signum(blocks.motionY[number] % (2 << plane.shiftY()));
    for (int y = 0; y < 8; y++) {
      int nearRow = within(bottom + y + nearY, plane.height()) * width;
      int farRow = within(bottom + y + farY, plane.height()) * width;
      for (int x = 0; x < 8; x++) {
        int near = source[nearRow + within(left + x + nearX, width)] & 0xFF;
        int far = source[farRow + within(left + x + farX, width)] & 0xFF;
        block[8 * y + x] += near + far >> 1;
      }
    }
  }

  private void store(int left, int bottom, int base) {
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 8; x++) {
        current[(bottom + y) * width + left + x] = (byte) within(base + block[8 * y + x], 256);
      }
    }
  }

  private void smoothEdges(boolean[] coded, int limit) {
    for (int row = 0; row < plane.rows() && limit > 0; row++) {
      for (int column = 0; column < plane.columns(); column++) {
        int number = plane.block(column, row);
        int corner = 8 * (row * width + column);
        if (!coded[number]) {
          continue;
        }
        if (column > 0) {
          smooth(corner, 1, width, limit);
        }
        if (row > 0) {
          smooth(corner, width, 1, limit);
        }
        if (column + 1 < plane.columns() && !coded[number + 1]) {
          smooth(corner + 8, 1, width, limit);
        }
        if (row + 1 < plane.rows() && !coded[number + plane.columns()]) {
          smooth(corner + 8 * width, width, 1, limit);
        }
      }
    }
  }

  /** Evens out a small step at a block's edge. A large one is taken to be part of the picture. */
  private void smooth(int start, int acrossEdge, int alongEdge, int limit) {
    for (int i = 0, at = start; i < 8; i++, at += alongEdge) {
      int before = current[at - acrossEdge] & 0xFF;
      int after = current[at] & 0xFF;
      int outer = (current[at - 2 * acrossEdge] & 0xFF) - (current[at + acrossEdge] & 0xFF);
      int step = outer + 3 * (after - before) + 4 >> 3;
      int size = Math.max(0, Math.min(Math.abs(step), 2 * limit - Math.abs(step)));
      int change = step < 0 ? -size : size;
      current[at - acrossEdge] = (byte) within(before + change, 256);
      current[at] = (byte) within(after - change, 256);
    }
  }

  private static int within(int value, int count) {
    return Math.max(0, Math.min(count - 1, value));
  }
}
