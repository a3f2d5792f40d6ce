package org.questwright.engine.roomdata;

import java.util.ArrayList;
import java.util.List;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ThingIndex;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.render.ClipRect;
import org.questwright.render.Pixels;
import org.questwright.render.Texture;

/** The part of a background that one walk-behind covers, and where it lies, in pixels. */
public record WalkBehindSprite(int area, Texture texture, int x, int y) {
  /** Cuts every walk-behind of a mask out of a background of the same size. */
  static List<WalkBehindSprite> all(Mask areas, Picture background, Palette palette) {
    int[] left = new int[ThingIndex.AREAS];
    int[] top = new int[ThingIndex.AREAS];
    int[] right = new int[ThingIndex.AREAS];
    int[] bottom = new int[ThingIndex.AREAS];
    for (int y = 0; y < areas.height(); y++) {
      for (int x = 0; x < areas.width(); x++) {
        int area = areas.get(x, y);
        if (area != 0) {
          if (bottom[area] == 0) {
            left[area] = x;
            top[area] = y;
          }
          left[area] = Math.min(left[area], x);
          right[area] = Math.max(right[area], x + 1);
          bottom[area] = y + 1;
        }
      }
    }
    List<WalkBehindSprite> cutouts = new ArrayList<>();
    for (int area = 1; area < ThingIndex.AREAS; area++) {
      if (bottom[area] > 0) {
        ClipRect box = new ClipRect(left[area], top[area], right[area], bottom[area]);
        Picture piece =
            background instanceof IndexedBitmap indexed
                ? cut(areas, area, box, indexed, palette)
                : cut(areas, area, box, background.toBitmap());
        cutouts.add(new WalkBehindSprite(area, Texture.sprite(piece), box.left(), box.top()));
      }
    }
    return cutouts;
  }

  private static Picture cut(Mask areas, int area, ClipRect box, Bitmap background) {
    Bitmap piece = new Bitmap(box.right() - box.left(), box.bottom() - box.top());
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        if (areas.get(x, y) == area) {
          piece.set(x - box.left(), y - box.top(), Pixels.OPAQUE | background.get(x, y));
        }
      }
    }
    return piece;
  }

  private static Picture cut(
      Mask areas, int area, ClipRect box, IndexedBitmap background, Palette palette) {
    // Index 0 would be a hole, so the slot that is most like it stands in.
    int zero = Colors.nearestSlot(palette, palette.color(0));
    Mask piece = new Mask(box.right() - box.left(), box.bottom() - box.top());
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        int index = background.indices().get(x, y);
        if (areas.get(x, y) == area) {
          piece.set(x - box.left(), y - box.top(), index == 0 ? zero : index);
        }
      }
    }
    return new IndexedBitmap(piece, background.palette());
  }
}
