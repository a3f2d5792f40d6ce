package org.questwright.render;

import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/**
 * Turns draw lists into pixels without a graphics card, by the rules of {@link Quad}. It draws only
 * the regions that differ from the last frame.
 */
public final class SoftwareRenderer {
  private final FrameChanges changes = new FrameChanges();
  private final Map<Texture, PixelRuns> runs = new WeakHashMap<>();
  private Bitmap frame = new Bitmap(0, 0);
  private Palette palette = new Palette();
  private int[] colors = palette.toArray();

  /** The part of the frame that the current quad covers. */
  private final Region area = new Region();

  /** For each column of that part, the texture's column. */
  private int[] columns = new int[0];

  /**
   * Draws a frame. The next call draws into the same bitmap, so do not change it, and copy one that
   * is to be kept.
   */
  public Bitmap render(DrawList list) {
    if (frame.width() != list.width() || frame.height() != list.height()) {
      frame = new Bitmap(list.width(), list.height());
      columns = new int[list.width()];
    }
    if (palette != list.palette()) {
      palette = list.palette();
      colors = palette.toArray();
    }
    changes.update(list);
    for (int index = 0; index < changes.count(); index++) {
      redraw(list, changes.region(index));
    }
    return frame;
  }

  private void redraw(DrawList list, Region region) {
    int first = list.size() - 1;
    while (first >= 0 && !hides(list.get(first), region)) {
      first--;
    }
    if (first < 0) {
      area.set(region.left, region.top, region.right, region.bottom);
      fill(Pixels.OPAQUE);
    }
    for (int index = Math.max(0, first); index < list.size(); index++) {
      Quad quad = list.get(index);
      if (area.cover(quad, region)) {
        Texture texture = quad.texture();
        if (texture == null) {
          fill(Pixels.shade(quad.color(), quad));
        } else {
          draw(quad, texture);
        }
      }
    }
  }

  /** Tells whether nothing shows through a quad in a region. */
  private boolean hides(Quad quad, Region region) {
    if (quad.opacity() != 255 || !area.cover(quad, region) || area.area() != region.area()) {
      return false;
    }
    Texture texture = quad.texture();
    if (texture == null) {
      return quad.color() >>> 24 == 255;
    } else if (texture.picture().width() == 0 || texture.picture().height() == 0) {
      return false;
    } else if (texture.picture() instanceof Bitmap bitmap) {
      return runsOf(texture, bitmap)
          .areOpaque(
              bitmap,
              sample(area.top - quad.y(), bitmap.height(), quad.height()),
              sample(area.bottom - 1 - quad.y(), bitmap.height(), quad.height()));
    }
    return !texture.indexZeroIsClear();
  }

  private void fill(int argb) {
    int[] target = frame.pixels();
    for (int y = area.top; y < area.bottom; y++) {
      int from = y * frame.width() + area.left;
      int to = from + area.right - area.left;
      if (argb >>> 24 == 255) {
        Arrays.fill(target, from, to, argb);
      } else {
        Pixels.fillOverFrame(argb, target, from, to);
      }
    }
  }

  private void draw(Quad quad, Texture texture) {
    Picture picture = texture.picture();
    if (picture.width() == 0 || picture.height() == 0) {
      return;
    }
    if (picture instanceof Bitmap bitmap && !quad.flipped() && quad.width() == bitmap.width()) {
      drawRuns(quad, bitmap, runsOf(texture, bitmap));
      return;
    }
    for (int x = area.left; x < area.right; x++) {
      int column = quad.flipped() ? quad.width() - 1 - (x - quad.x()) : x - quad.x();
      columns[x] = sample(column, picture.width(), quad.width());
    }
    if (picture instanceof IndexedBitmap indexed) {
      drawIndexed(quad, indexed.indices(), texture.indexZeroIsClear());
    } else {
      drawSampled(quad, picture.toBitmap());
    }
  }

  private void drawRuns(Quad quad, Bitmap bitmap, PixelRuns rows) {
    int[] source = bitmap.pixels();
    int[] target = frame.pixels();
    boolean colored = isColored(quad);
    for (int y = area.top; y < area.bottom; y++) {
      int row = sample(y - quad.y(), bitmap.height(), quad.height());
      int[] stretches = rows.row(bitmap, row);
      for (int run = 0; run < stretches.length; run += PixelRuns.FIELDS) {
        int start = Math.max(stretches[run], area.left - quad.x());
        int length = Math.min(stretches[run + 1], area.right - quad.x()) - start;
        int from = row * bitmap.width() + start;
        int to = y * frame.width() + quad.x() + start;
        if (colored) {
          for (int at = 0; at < length; at++) {
            target[to + at] =
                Pixels.overFrame(Pixels.shade(source[from + at], quad), target[to + at]);
          }
        } else if (length > 0 && stretches[run + 2] == 1 && quad.opacity() == 255) {
          System.arraycopy(source, from, target, to, length);
        } else {
          Pixels.blendOverFrame(source, from, quad.opacity(), target, to, length);
        }
      }
    }
  }

  private void drawSampled(Quad quad, Bitmap bitmap) {
    int[] source = bitmap.pixels();
    int[] target = frame.pixels();
    boolean shaded = isColored(quad) || quad.opacity() != 255;
    for (int y = area.top; y < area.bottom; y++) {
      int from = sample(y - quad.y(), bitmap.height(), quad.height()) * bitmap.width();
      int to = y * frame.width();
      for (int x = area.left; x < area.right; x++) {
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
    boolean shaded = isColored(quad) || quad.opacity() != 255;
    for (int y = area.top; y < area.bottom; y++) {
      int from = sample(y - quad.y(), indices.height(), quad.height()) * indices.width();
      int to = y * frame.width();
      for (int x = area.left; x < area.right; x++) {
        int index = source[from + columns[x]] & 0xFF;
        if (index != 0 || !zeroIsClear) {
          int pixel = colors[index];
          target[to + x] =
              Pixels.overFrame(shaded ? Pixels.shade(pixel, quad) : pixel, target[to + x]);
        }
      }
    }
  }

  private PixelRuns runsOf(Texture texture, Bitmap bitmap) {
    PixelRuns known = runs.get(texture);
    if (known == null || known.version != texture.version()) {
      known = new PixelRuns(bitmap, texture.version());
      runs.put(texture, known);
    }
    return known;
  }

  private static boolean isColored(Quad quad) {
    return quad.tintAmount() > 0 || quad.light() != 0;
  }

  private static int sample(int position, int textureSize, int quadSize) {
    return textureSize == quadSize ? position : (int) ((long) position * textureSize / quadSize);
  }
}
