package org.questwright.media.video.theora;

/**
 * The brightness or one colour difference of a frame, in blocks of 8 by 8 pixels.
 *
 * @param firstBlock the number of its bottom left block; numbers run along rows, through all planes
 * @param shiftX 1 if it has half the width of the frame, or else 0
 */
record Plane(int index, int columns, int rows, int firstBlock, int shiftX, int shiftY) {
  int width() {
    return 8 * columns;
  }

  int height() {
    return 8 * rows;
  }

  int block(int column, int row) {
    return firstBlock + row * columns + column;
  }

  int endBlock() {
    return block(0, rows);
  }
}
