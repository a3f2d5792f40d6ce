package org.questwright.edit.art;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.questwright.engine.world.Colors;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Game;

/**
 * Converts between AGS's colour numbers and ARGB, and converts pictures to a game's colour depth.
 */
public final class GameColors {
  /** Numbers below this are fixed colours in a game without a palette. */
  public static final int FIXED = 32;

  private static final int HALF_OPAQUE = 128;

  private GameColors() {}

  public static boolean isIndexed(Game game) {
    return game.getSettings().getColorDepth() == ColorDepth.INDEXED;
  }

  public static int argb(Game game, int number) {
    return isIndexed(game)
        ? Colors.paletteOf(game).color(number & 0xFF)
        : Colors.withoutPalette(number);
  }

  /** Returns the number whose colour is nearest. It is never 0, which often means "none". */
  public static int number(Game game, int rgb) {
    if (isIndexed(game)) {
      return nearest(Colors.paletteOf(game), slots(game), rgb);
    }
    int packed = (rgb >> 19 & 31) << 11 | (rgb >> 10 & 63) << 5 | rgb >> 3 & 31;
    // A pure blue would be taken for a fixed colour, so it gets the least green.
    return packed == 0 ? Colors.BLACK : packed < FIXED ? packed + FIXED : packed;
  }

  /**
   * Returns a sprite as a game stores it. An 8-bit game has only the colours that are in every
   * room.
   */
  public static Picture sprite(Game game, Bitmap picture) {
    return isIndexed(game)
        ? indexed(picture, Colors.paletteOf(game).with(0, 0), slots(game), HALF_OPAQUE)
        : picture;
  }

  /**
   * Returns a background as a game stores it. In an 8-bit game, its commonest colours take the
   * room's slots.
   */
  public static Picture background(Game game, Picture picture) {
    Bitmap opaque = Transparency.NONE.apply(picture);
    if (!isIndexed(game)) {
      return opaque;
    }
    int[] colors = Colors.paletteOf(game).toArray();
    BitSet usable = slots(game);
    if (picture instanceof IndexedBitmap own
        && own.indices().usedValues().stream()
            .allMatch(slot -> !usable.get(slot) || own.palette().color(slot) == colors[slot])) {
      return own;
    }
    Map<Integer, Long> counts =
        Arrays.stream(opaque.pixels())
            .boxed()
            .collect(Collectors.groupingBy(color -> color, TreeMap::new, Collectors.counting()));
    usable.stream().forEach(slot -> counts.remove(colors[slot]));
    counts.entrySet().stream()
        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
        .limit(Palette.SIZE - 1 - usable.cardinality())
        .forEach(
            common -> {
              int slot = usable.nextClearBit(1);
              usable.set(slot);
              colors[slot] = common.getKey();
            });
    return indexed(opaque, new Palette(colors), usable, 0);
  }

  private static Picture indexed(Bitmap picture, Palette palette, BitSet usable, int leastAlpha) {
    Map<Integer, Integer> found = new HashMap<>();
    Mask indices = new Mask(picture.width(), picture.height());
    for (int at = 0; at < picture.pixels().length; at++) {
      int slot =
          found.computeIfAbsent(
              picture.pixels()[at],
              color -> color >>> 24 < leastAlpha ? 0 : nearest(palette, usable, color));
      indices.values()[at] = (byte) slot;
    }
    return new IndexedBitmap(indices, palette);
  }

  private static int nearest(Palette palette, BitSet usable, int rgb) {
    int first = Math.max(1, usable.nextSetBit(0));
    // The other slots repeat a usable one's colour, and so can win only in its stead.
    int slot =
        Colors.nearestSlot(
            new Palette(
                IntStream.range(0, Palette.SIZE)
                    .map(each -> palette.color(usable.get(each) ? each : first))
                    .toArray()),
            rgb);
    return usable.get(slot) ? slot : first;
  }

  /** Returns the game-wide slots, without the transparent one. */
  private static BitSet slots(Game game) {
    BitSet slots = new BitSet();
    game.getPalette().forEach(slot -> slots.set(slot.getNumber() & 0xFF));
    slots.clear(0);
    return slots;
  }
}
