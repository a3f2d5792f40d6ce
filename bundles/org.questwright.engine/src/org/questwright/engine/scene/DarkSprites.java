package org.questwright.engine.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.questwright.engine.world.Colors;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.render.Texture;

/**
 * Darkens the sprites of an 8-bit game. Each pixel gets the palette slot that is nearest to its
 * darker colour, so the picture stays within the palette.
 */
final class DarkSprites {
  /** A sprite's darker copy, and what that was made from. */
  private record Copy(Texture texture, int version, Palette palette) {}

  private final Map<Texture, Map<Integer, Copy>> copies = new WeakHashMap<>();

  /** Returns a sprite at a light level from -100 to -1. */
  Texture darken(Texture sprite, int level, Palette palette) {
    if (!(sprite.picture() instanceof IndexedBitmap picture)) {
      return sprite;
    }
    Map<Integer, Copy> levels = copies.computeIfAbsent(sprite, key -> new HashMap<>());
    Copy copy = levels.get(level);
    if (copy == null || copy.version() != sprite.version() || copy.palette() != palette) {
      copy = new Copy(Texture.sprite(remap(picture, level, palette)), sprite.version(), palette);
      levels.put(level, copy);
    }
    return copy.texture();
  }

  private static Picture remap(IndexedBitmap picture, int level, Palette palette) {
    int brightness = 250 + level * 5 / 2;
    byte[] darker = new byte[Palette.SIZE];
    picture.indices().usedValues().stream()
        .filter(slot -> slot != 0)
        .forEach(
            slot ->
                darker[slot] =
                    (byte) Colors.nearestSlot(palette, dimmed(palette.color(slot), brightness)));
    Mask indices = picture.indices().copy();
    byte[] values = indices.values();
    for (int i = 0; i < values.length; i++) {
      values[i] = darker[values[i] & 0xFF];
    }
    return new IndexedBitmap(indices, picture.palette());
  }

  /** Multiplies a colour by {@code brightness / 255}, rounded to the six bits of a palette. */
  private static int dimmed(int rgb, int brightness) {
    int result = 0;
    for (int shift = 2; shift < 24; shift += 8) {
      result |= ((rgb >> shift & 63) * brightness + 127) / 255 << shift;
    }
    return result;
  }
}
