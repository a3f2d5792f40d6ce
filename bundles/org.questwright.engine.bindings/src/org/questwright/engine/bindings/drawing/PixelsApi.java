package org.questwright.engine.bindings.drawing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.paint.Raster;
import org.questwright.engine.paint.Surfaces;
import org.questwright.engine.world.SurfaceState;
import org.questwright.media.Palette;
import org.questwright.render.Pixels;

/**
 * Implements the members of the script type {@code DrawingSurface} that copy its pixels to and from
 * arrays. As in AGS, an array stands for bytes in little-endian order, so one of chars suits a
 * surface of any depth.
 */
@ScriptApi("DrawingSurface")
public final class PixelsApi {
  private static final String SINCE = "3.6.3";

  // What AGS stores for a transparent pixel.
  private static final int CLEAR_16 = 0xF81F;
  private static final int CLEAR_32 = 0x00FF00FF;

  private final Surfaces surfaces;

  public PixelsApi(Surfaces surfaces) {
    this.surfaces = surfaces;
  }

  @ScriptFunction(
      available = @Available(since = SINCE),
      help =
          "Returns the bytes of a rectangle's pixels, row by row, or null if it starts outside. A"
              + " negative size reaches to the edge.")
  public char @Nullable [] getPixelsCopy(
      @This SurfaceState surface,
      @Default("0") int x,
      @Default("0") int y,
      @Default("-1") int width,
      @Default("-1") int height) {
    ByteBuffer bytes = copy(surface, Byte.BYTES, x, y, width, height);
    if (bytes == null) {
      return null;
    }
    char[] values = new char[bytes.remaining()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (char) (bytes.get() & 0xFF);
    }
    return values;
  }

  @ScriptFunction(
      available = @Available(since = SINCE),
      help =
          "Like GetPixelsCopy, with a 5-6-5 colour for each pixel of a 16-bit surface. For another"
              + " it returns null.")
  public short @Nullable [] getPixelsCopy16(
      @This SurfaceState surface,
      @Default("0") int x,
      @Default("0") int y,
      @Default("-1") int width,
      @Default("-1") int height) {
    ByteBuffer bytes = copy(surface, Short.BYTES, x, y, width, height);
    if (bytes == null) {
      return null;
    }
    short[] values = new short[bytes.remaining() / Short.BYTES];
    bytes.asShortBuffer().get(values);
    return values;
  }

  @ScriptFunction(
      available = @Available(since = SINCE),
      help =
          "Like GetPixelsCopy, with an ARGB value for each pixel of a 32-bit surface. For another"
              + " it returns null.")
  public int @Nullable [] getPixelsCopy32(
      @This SurfaceState surface,
      @Default("0") int x,
      @Default("0") int y,
      @Default("-1") int width,
      @Default("-1") int height) {
    ByteBuffer bytes = copy(surface, Integer.BYTES, x, y, width, height);
    if (bytes == null) {
      return null;
    }
    int[] values = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(values);
    return values;
  }

  @ScriptFunction(
      available = @Available(since = SINCE),
      help =
          "Fills a rectangle from bytes, with as many whole rows as they make. A negative size is"
              + " the surface's own.")
  public void setPixels(
      @This SurfaceState surface,
      @AcceptsNull char @Nullable [] pixels,
      @Default("0") int x,
      @Default("0") int y,
      @Default("-1") int width,
      @Default("-1") int height) {
    if (pixels != null) {
      ByteBuffer bytes = buffer(pixels.length);
      for (char value : pixels) {
        bytes.put((byte) value);
      }
      paste(surface, bytes, Byte.BYTES, x, y, width, height);
    }
  }

  @ScriptFunction(
      available = @Available(since = SINCE),
      help =
          "Like SetPixels, for a 16-bit surface. Each int holds two pixels, the first in its low"
              + " half.")
  public void setPixels16(
      @This SurfaceState surface,
      @AcceptsNull int @Nullable [] pixels,
      @Default("0") int x,
      @Default("0") int y,
      @Default("-1") int width,
      @Default("-1") int height) {
    if (pixels != null) {
      paste(surface, bytesOf(pixels), Short.BYTES, x, y, width, height);
    }
  }

  @ScriptFunction(
      available = @Available(since = SINCE),
      help = "Like SetPixels, with an ARGB value for each pixel of a 32-bit surface.")
  public void setPixels32(
      @This SurfaceState surface,
      @AcceptsNull int @Nullable [] pixels,
      @Default("0") int x,
      @Default("0") int y,
      @Default("-1") int width,
      @Default("-1") int height) {
    if (pixels != null) {
      paste(surface, bytesOf(pixels), Integer.BYTES, x, y, width, height);
    }
  }

  private @Nullable ByteBuffer copy(
      SurfaceState surface, int unit, int x, int y, int width, int height) {
    Raster raster = surfaces.read(surface);
    if (!suits(raster, unit, x, y)) {
      return null;
    }
    int columns = width < 0 ? raster.width() - x : Math.min(width, raster.width() - x);
    int rows = height < 0 ? raster.height() - y : Math.min(height, raster.height() - y);
    int size = pixelSize(raster);
    ByteBuffer bytes = buffer(columns * rows * size);
    for (int i = 0; i < columns * rows; i++) {
      int value = raster.get(x + i % columns, y + i / columns);
      switch (size) {
        case Byte.BYTES -> bytes.put((byte) value);
        case Short.BYTES ->
            bytes.putShort((short) (value >>> 24 == 0 ? CLEAR_16 : toRgb565(value)));
        default -> bytes.putInt(value == 0 ? CLEAR_32 : value);
      }
    }
    return bytes.flip();
  }

  private void paste(
      SurfaceState surface, ByteBuffer bytes, int unit, int x, int y, int width, int height) {
    if (!suits(surfaces.read(surface), unit, x, y) || width == 0) {
      return;
    }
    Raster raster = surfaces.edit(surface);
    int size = pixelSize(raster);
    int stride = width < 0 ? raster.width() : width;
    int rows = Math.min(bytes.capacity() / size / stride, raster.height() - y);
    for (int row = 0; row < (height < 0 ? rows : Math.min(rows, height)); row++) {
      for (int column = 0; column < Math.min(stride, raster.width() - x); column++) {
        int value = pixel(bytes, (row * stride + column) * size, size);
        // A room's background has no alpha channel, so scripts need not give it one.
        boolean opaque = surface.background >= 0 && !raster.isIndexed();
        raster.set(x + column, y + row, opaque ? value | Pixels.OPAQUE : value);
      }
    }
  }

  private static int pixel(ByteBuffer bytes, int at, int size) {
    return switch (size) {
      case Byte.BYTES -> bytes.get(at) & 0xFF;
      case Short.BYTES -> bytes.getChar(at) == CLEAR_16 ? 0 : Palette.fromRgb565(bytes.getChar(at));
      default -> bytes.getInt(at) == CLEAR_32 ? 0 : bytes.getInt(at);
    };
  }

  private boolean suits(Raster raster, int unit, int x, int y) {
    return (unit == Byte.BYTES || unit == pixelSize(raster))
        && x >= 0
        && y >= 0
        && x < raster.width()
        && y < raster.height();
  }

  private int pixelSize(Raster raster) {
    return surfaces.depth(raster) / Byte.SIZE;
  }

  private static int toRgb565(int argb) {
    return argb >> 8 & 0xF800 | argb >> 5 & 0x07E0 | argb >> 3 & 0x001F;
  }

  private static ByteBuffer bytesOf(int[] values) {
    ByteBuffer bytes = buffer(values.length * Integer.BYTES);
    bytes.asIntBuffer().put(values);
    return bytes;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
