package org.questwright.media.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.questwright.media.Bitmap;
import org.questwright.media.FileBytes;
import org.questwright.media.Picture;

/** Turns a photograph as its Exif data says, since cameras store the pixels as the sensor lay. */
public final class Orientation {
  private static final int UPRIGHT = 1;
  private static final int ORIENTATION_TAG = 0x112;
  private static final int JPEG_EXIF = 0xFFE1;
  private static final int JPEG_SCAN = 0xFFDA;

  private Orientation() {}

  /** Returns the picture of a JPEG or PNG file as a viewer shows it. */
  public static Picture apply(byte[] file, Picture stored) {
    int code = codeIn(file);
    if (code <= UPRIGHT || code > 8) {
      return stored;
    }
    boolean transposed = code >= 5;
    boolean fromRight = code == 2 || code == 3 || code == 7 || code == 8;
    boolean fromBottom = code == 3 || code == 4 || code == 6 || code == 7;
    Bitmap source = stored.toBitmap();
    Bitmap shown =
        transposed
            ? new Bitmap(source.height(), source.width())
            : new Bitmap(source.width(), source.height());
    for (int y = 0; y < source.height(); y++) {
      for (int x = 0; x < source.width(); x++) {
        int pixel =
            source.get(
                fromRight ? source.width() - 1 - x : x, fromBottom ? source.height() - 1 - y : y);
        shown.set(transposed ? y : x, transposed ? x : y, pixel);
      }
    }
    return shown;
  }

  /** Damaged Exif data does no harm to the picture, so it counts as none. */
  private static int codeIn(byte[] file) {
    try {
      int start = exifStart(file);
      if (start < 0) {
        return UPRIGHT;
      }
      ByteBuffer exif = ByteBuffer.wrap(file, start, file.length - start).slice();
      exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = exif.getInt(4);
      for (int entry = 0; entry < exif.getChar(directory); entry++) {
        int at = directory + 2 + 12 * entry;
        if (exif.getChar(at) == ORIENTATION_TAG) {
          return exif.getChar(at + 8);
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException damaged) {
      return UPRIGHT;
    }
  }

  private static int exifStart(byte[] file) {
    FileBytes texts = new FileBytes(file);
    ByteBuffer numbers = ByteBuffer.wrap(file);
    if (texts.has(0, "\377\330")) {
      for (int at = 2; numbers.getChar(at) != JPEG_SCAN; at += 2 + numbers.getChar(at + 2)) {
        if (numbers.getChar(at) == JPEG_EXIF && texts.has(at + 4, "Exif\0\0")) {
          return at + 10;
        }
      }
    }
    return PngChunks.find(file, "eXIf");
  }
}
