package org.questwright.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.WeakHashMap;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/** Turns draw lists into pixels without a graphics card, by the rules of {@link Quad}. */
public final class SoftwareRenderer {
  /** Which rows of one version of a texture can be copied without blending. */
  private record OpaqueRows(int version, BitSet rows) {}

  private final Map<Texture, OpaqueRows> opaqueRows = new WeakHashMap<>();
  private Bitmap frame = new Bitmap(0, 0);
  private int[] columns = new int[0];
  private Palette palette = new Palette();
  private int[] colors = palette.toArray();

  // The part of the frame that the current quad covers. Right and bottom are exclusive.
  private int left;
  private int top;
  private int right;
  private int bottom;

  /** Draws a frame. The next call draws into the same bitmap, so copy one that is to be kept. */
  public Bitmap render(DrawList list) {
    if (frame.width() != list.width() || frame.height() != list.height()) {
      frame = new Bitmap(list.width(), list.height());
      columns = new int[list.width()];
    }
    if (palette != list.palette()) {
      palette = list.palette();
      colors = palette.toArray();
    }
    if (list.size() == 0 || !hidesEverything(list.get(0))) {
      Arrays.fill(frame.pixels(), Pixels.OPAQUE);
    }
    for (int i = 0; i < list.size(); i++) {
      Quad quad = list.get(i);
      if (quad.opacity() > 0 && select(quad)) {
        Texture texture = quad.texture();
        if (texture == null) {
          fill(Pixels.shade(quad.color(), quad));
        } else {
          draw(quad, texture);
        }
      }
    }
    return frame;
  }

  private boolean hidesEverything(Quad quad) {
    Texture texture = quad.texture();
    return texture != null
        && quad.opacity() == 255
        && select(quad)
        && right - left == frame.width()
        && bottom - top == frame.height()
        && texture.picture() instanceof Bitmap bitmap
        && bitmap.pixels().length > 0
        && opaqueRows(texture, bitmap).cardinality() == bitmap.height();
  }

  /** Works out which pixels a quad covers, and tells whether there are any. */
  private boolean select(Quad quad) {
    ClipRect clipRect = quad.clip();
    left = Math.max(Math.max(quad.x(), clipRect.left()), 0);
    top = Math.max(Math.max(quad.y(), clipRect.top()), 0);
    right =
        (int) Math.min((long) quad.x() + quad.width(), Math.min(clipRect.right(), frame.width()));
    bottom =
        (int)
            Math.min((long) quad.y() + quad.height(), Math.min(clipRect.bottom(), frame.height()));
    return left < right && top < bottom;
  }

  private void fill(int argb) {
    int[] target = frame.pixels();
    for (int y = top; y < bottom; y++) {
      int row = y * frame.width();
      if (argb >>> 24 == 255) {
        Arrays.fill(target, row + left, row + right, argb);
      } else {
        for (int i = row + left; i < row + right; i++) {
          target[i] = Pixels.overFrame(argb, target[i]);
        }
      }
    }
  }

  private void draw(Quad quad, Texture texture) {
    Picture picture = texture.picture();
    if (picture.width() == 0 || picture.height() == 0) {
      return;
    }
    for (int x = left; x < right; x++) {
      int column = quad.flipped() ? quad.width() - 1 - (x - quad.x()) : x - quad.x();
      columns[x] = sample(column, picture.width(), quad.width());
    }
    if (picture instanceof Bitmap bitmap) {
      drawTrueColor(quad, bitmap, opaqueRows(texture, bitmap));
    } else if (picture instanceof IndexedBitmap indexed) {
      drawIndexed(quad, indexed.indices(), texture.indexZeroIsClear());
    }
  }

  private void drawTrueColor(Quad quad, Bitmap bitmap, BitSet opaque) {
    int[] source = bitmap.pixels();
    int[] target = frame.pixels();
    boolean shaded = isShaded(quad);
    boolean copyable = !shaded && !quad.flipped() && quad.width() == bitmap.width();
    for (int y = top; y < bottom; y++) {
      int row = sample(y - quad.y(), bitmap.height(), quad.height());
      int from = row * bitmap.width();
      int to = y * frame.width();
      if (copyable && opaque.get(row)) {
        System.arraycopy(source, from + columns[left], target, to + left, right - left);
        continue;
      }
      for (int x = left; x < right; x++) {
        int pixel = source[from + columns[x]];
        if (pixel >>> 24 != 0) {
          target[to + x] =
              Pixels.overFrame(shaded ? Pixels.shade(pixel, quad) : pixel, target[to + x]);
        }
      }
    }
  }

  private void drawIndexed(Quad quad, Mask indices, boolean zeroIsClear) {
    byte[] source = indices.values();
    int[] target = frame.pixels();
    boolean shaded = isShaded(quad);
    for (int y = top; y < bottom; y++) {
      int from = sample(y - quad.y(), indices.height(), quad.height()) * indices.width();
      int to = y * frame.width();
      for (int x = left; x < right; x++) {
        int index = source[from + columns[x]] & 0xFF;
        if (index != 0 || !zeroIsClear) {
          int pixel = colors[index];
          target[to + x] =
              Pixels.overFrame(shaded ? Pixels.shade(pixel, quad) : pixel, target[to + x]);
        }
      }
    }
  }

  private BitSet opaqueRows(Texture texture, Bitmap bitmap) {
    OpaqueRows known = opaqueRows.get(texture);
    if (known != null && known.version() == texture.version()) {
      return known.rows();
    }
    BitSet rows = new BitSet(bitmap.height());
    int[] pixels = bitmap.pixels();
    for (int y = 0; y < bitmap.height(); y++) {
      int common = Pixels.OPAQUE;
      for (int i = y * bitmap.width(); i < (y + 1) * bitmap.width(); i++) {
        common &= pixels[i];
      }
      rows.set(y, common == Pixels.OPAQUE);
    }
    opaqueRows.put(texture, new OpaqueRows(texture.version(), rows));
    return rows;
  }

  private static boolean isShaded(Quad quad) {
    return quad.opacity() != 255 || quad.tintAmount() > 0 || quad.light() != 0;
  }

  private static int sample(int position, int textureSize, int quadSize) {
    return textureSize == quadSize ? position : (int) ((long) position * textureSize / quadSize);
  }
}
