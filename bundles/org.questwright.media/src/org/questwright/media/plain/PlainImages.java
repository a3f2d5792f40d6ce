package org.questwright.media.plain;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;

/** Reads and writes BMP and PCX files. Neither is written with alpha. */
public final class PlainImages {
  private PlainImages() {}

  /** Decodes a file, whose format is told by its content. */
  public static Picture read(byte[] file) throws MediaException {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    try {
      if (in.getShort(0) == Bmp.SIGNATURE) {
        return Bmp.read(in);
      }
      if (in.get(0) == Pcx.SIGNATURE) {
        return Pcx.read(in);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new MediaException("the image is damaged or cut off");
    }
    throw new MediaException("this is not a BMP or PCX image");
  }

  public static boolean isPcx(byte[] file) {
    return file.length > 0 && file[0] == Pcx.SIGNATURE;
  }

  public static byte[] toBmp(Picture picture) {
    return Bmp.write(picture);
  }

  public static byte[] toPcx(Picture picture) throws MediaException {
    return Pcx.write(picture);
  }
}
