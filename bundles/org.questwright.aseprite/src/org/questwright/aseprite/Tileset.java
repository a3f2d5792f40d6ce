package org.questwright.aseprite;

/**
 * The tiles of an Aseprite tilemap layer, which have one size and are stored each below the last.
 *
 * @param clear the value of a transparent pixel
 */
record Tileset(int width, int height, int[] pixels, int clear) {
  /** Which bits of a cell are its tile's number, and which turn the tile. */
  record Masks(int number, int flipX, int flipY, int diagonal) {}

  /** Returns the picture that a grid of cells makes. */
  AsepriteDocument.Pixels lay(int columns, int rows, Chunk cells, Masks masks) {
    int[] values = new int[columns * width * rows * height];
    for (int index = 0; index < columns * rows; index++) {
      int cell = cells.signed32();
      long start = Integer.toUnsignedLong(cell & masks.number()) * width * height;
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          int sourceX = (cell & masks.flipX()) != 0 ? width - 1 - x : x;
          int sourceY = (cell & masks.flipY()) != 0 ? height - 1 - y : y;
          boolean turned = (cell & masks.diagonal()) != 0 && width == height;
          long at = start + (turned ? sourceX * width + sourceY : sourceY * width + sourceX);
          values[(index / columns * height + y) * columns * width + index % columns * width + x] =
              at < pixels.length ? pixels[(int) at] : clear;
        }
      }
    }
    return new AsepriteDocument.Pixels(columns * width, rows * height, values);
  }
}
