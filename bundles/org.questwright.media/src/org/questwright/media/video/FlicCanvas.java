package org.questwright.media.video;

import java.util.Arrays;
import org.questwright.media.Bitmap;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;

/** The pixels and palette that the chunks of a FLIC file change. */
final class FlicCanvas {
  private static final int COLOURS_256 = 4;
  private static final int WORD_CHANGES = 7;
  private static final int COLOURS_64 = 11;
  private static final int BYTE_CHANGES = 12;
  private static final int BLACK = 13;
  private static final int RUNS = 15;
  private static final int COPY = 16;

  private final FileBytes file;
  private final int width;
  private final int height;
  private final byte[] pixels;
  private final int[] palette = new Palette().toArray();
  private int at;
  private int x;
  private int y;

  FlicCanvas(FileBytes file, int width, int height) {
    this.file = file;
    this.width = width;
    this.height = height;
    pixels = new byte[width * height];
  }

  void copyTo(Bitmap into) {
    int[] colours = into.pixels();
    for (int i = 0; i < pixels.length; i++) {
      colours[i] = palette[pixels[i] & 0xFF];
    }
  }

  void apply(int type, int start) throws MediaException {
    at = start;
    switch (type) {
      case COLOURS_256, COLOURS_64 -> readColours(type == COLOURS_64);
      case WORD_CHANGES -> readWordChanges();
      case BYTE_CHANGES -> readByteChanges();
      case BLACK -> Arrays.fill(pixels, (byte) 0);
      case RUNS -> readRuns();
      case COPY -> {
        for (y = 0; y < height; y++) {
          x = 0;
          copy(width);
        }
      }
      default -> {
        // Thumbnails and the like.
      }
    }
  }

  private void readColours(boolean sixBits) throws MediaException {
    int slot = 0;
    for (int packets = word(); packets > 0; packets--) {
      slot += file.u8(at++);
      for (int count = (file.u8(at++) + 255) % 256 + 1; count > 0; count--) {
        palette[slot++ % Palette.SIZE] = Palette.rgb(part(sixBits), part(sixBits), part(sixBits));
      }
    }
  }

  private int part(boolean sixBits) throws MediaException {
    int value = file.u8(at++);
    return sixBits ? (value & 63) << 2 | (value & 63) >> 4 : value;
  }

  private void readRuns() throws MediaException {
    for (y = 0; y < height; y++) {
      // The line's packet count overflows in wide pictures, so the width decides.
      at++;
      for (x = 0; x < width; ) {
        readPacket(-file.s8(at++), 1);
      }
    }
  }

  private void readByteChanges() throws MediaException {
    y = word();
    for (int lines = word(); lines > 0; lines--, y++) {
      readChanges(file.u8(at++), 1);
    }
  }

  private void readWordChanges() throws MediaException {
    y = 0;
    for (int lines = word(); lines > 0; ) {
      int code = word();
      if (code >= 0xC000) {
        y = Math.min(height, y - (short) code);
      } else if (code >= 0x8000) {
        x = width - 1;
        put(code);
      } else {
        readChanges(code, 2);
        y++;
        lines--;
      }
    }
  }

  private void readChanges(int packets, int unit) throws MediaException {
    x = 0;
    for (int i = 0; i < packets; i++) {
      x += file.u8(at++);
      readPacket(file.s8(at++), unit);
    }
  }

  /** Copies so many units of bytes, or for a negative count repeats one unit. */
  private void readPacket(int count, int unit) throws MediaException {
    if (count >= 0) {
      copy(count * unit);
      return;
    }
    for (int i = 0; i < -count * unit; i++) {
      put(file.u8(at + i % unit));
    }
    at += unit;
  }

  private void copy(int bytes) throws MediaException {
    for (int i = 0; i < bytes; i++) {
      put(file.u8(at++));
    }
  }

  private void put(int index) throws MediaException {
    if (y >= height) {
      throw new MediaException("one of its frames is damaged");
    }
    if (x < width) {
      pixels[y * width + x] = (byte) index;
    }
    x++;
  }

  private int word() throws MediaException {
    at += 2;
    return file.u16(at - 2);
  }
}
