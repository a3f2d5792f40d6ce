package org.questwright.cli;

/** The benchmark script plasma in Java, on a plain array of pixels. */
final class JavaPlasma {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 200;
  private static final int[] WAVE = new int[256];

  private final int[] pixels = new int[WIDTH * HEIGHT];
  private int argb;

  private JavaPlasma() {}

  static int run() {
    for (int i = 0; i < 128; i++) {
      int h = i * (128 - i) / 66;
      WAVE[i] = 64 + h;
      WAVE[i + 128] = 64 - h;
    }
    JavaPlasma surface = new JavaPlasma();
    int sum = 0;
    for (int t = 0; t < 20; t++) {
      for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
          int v = WAVE[(x + t * 3) & 255] + WAVE[(y * 2 + t) & 255] + WAVE[(x + y + t * 5) & 255];
          surface.setColor(
              color(WAVE[v & 255] + 64, WAVE[(v + 85) & 255] + 64, WAVE[(v + 170) & 255] + 64));
          surface.drawPixel(x, y);
        }
      }
      for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
          sum = JavaEquivalents.mixed(sum, surface.getPixel(x, y));
        }
      }
    }
    return sum;
  }

  private static int color(int red, int green, int blue) {
    return (red >> 3) << 11 | (green >> 2) << 5 | blue >> 3;
  }

  private void setColor(int c) {
    argb = 0xFF000000 | (c >> 11 & 31) << 19 | (c >> 5 & 63) << 10 | (c & 31) << 3;
  }

  private void drawPixel(int x, int y) {
    if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) {
      pixels[y * WIDTH + x] = argb;
    }
  }

  private int getPixel(int x, int y) {
    int pixel = pixels[y * WIDTH + x];
    return color(pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255);
  }
}
