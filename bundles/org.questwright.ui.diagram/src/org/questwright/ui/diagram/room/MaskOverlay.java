package org.questwright.ui.diagram.room;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Image;
import org.questwright.edit.PixelRect;
import org.questwright.edit.room.RoomMask;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.render.Pixels;
import org.questwright.ui.SwtImages;
import org.questwright.ui.diagram.scene.SceneViewer;

/**
 * Shows a mask over the background. It keeps the picture in tiles, so a stroke costs only the tiles
 * that it touches.
 */
final class MaskOverlay {
  private static final int TILE = 64;
  private static final int FILL = 0x70000000;
  private static final int CHOSEN_FILL = 0xA8000000;
  private static final int[] HUES = {
    0x9AA0A8, 0x3F8CFF, 0x3FD06B, 0xFF5C5C, 0xFFC53F, 0xC46BFF, 0x2FD5D5, 0xFF8C3F, 0xFF6BC4,
    0xB4E03F, 0x8C8CFF, 0xD9A066, 0xFFFFFF
  };

  private final RoomMask source;
  private final Mask mask;
  private final Map<Point, Optional<Image>> tiles = new HashMap<>();
  private BitSet hidden = new BitSet();
  private int chosen;

  MaskOverlay(RoomMask source) {
    this.source = source;
    mask = source.mask();
  }

  /** Returns the colour that stands for an area. */
  static int color(int area) {
    return Pixels.OPAQUE | HUES[area <= 0 ? 0 : 1 + (area - 1) % (HUES.length - 1)];
  }

  RoomMask source() {
    return source;
  }

  /** Says which areas are left out, and which one stands out. */
  void style(BitSet hiddenAreas, int chosenArea) {
    if (!hiddenAreas.equals(hidden) || chosenArea != chosen) {
      dispose();
    }
    hidden = hiddenAreas;
    chosen = chosenArea;
  }

  /**
   * Forgets the tiles on some of the mask's pixels, and returns the room's pixels that must be
   * painted again.
   */
  PixelRect invalidate(PixelRect changed, PixelRect room) {
    if (changed.isEmpty()) {
      return changed;
    }
    // The outline of an area depends on the pixels beside it.
    PixelRect box =
        new PixelRect(changed.x() - 1, changed.y() - 1, changed.width() + 2, changed.height() + 2)
            .within(mask.width(), mask.height());
    tilesOn(box)
        .forEach(
            tile ->
                Optional.ofNullable(tiles.remove(tile))
                    .flatMap(image -> image)
                    .ifPresent(Image::dispose));
    return toRoom(box, room);
  }

  /** Returns the mask's pixel on one of the room's. */
  org.questwright.pathfinding.Point toMask(
      org.questwright.pathfinding.Point pixel, PixelRect room) {
    return new org.questwright.pathfinding.Point(
        Math.floorDiv(pixel.x() * mask.width(), room.width()),
        Math.floorDiv(pixel.y() * mask.height(), room.height()));
  }

  PixelRect toRoom(PixelRect box, PixelRect room) {
    int left = box.x() * room.width() / mask.width();
    int top = box.y() * room.height() / mask.height();
    return new PixelRect(
        left,
        top,
        box.right() * room.width() / mask.width() - left,
        box.bottom() * room.height() / mask.height() - top);
  }

  void paint(Graphics graphics, SceneViewer sceneViewer, PixelRect room) {
    PixelRect seen = sceneViewer.toPixels(graphics.getClip(new Rectangle()));
    PixelRect part =
        PixelRect.spanning(
            seen.x() * mask.width() / room.width(),
            seen.y() * mask.height() / room.height(),
            seen.right() * mask.width() / room.width(),
            seen.bottom() * mask.height() / room.height());
    tilesOn(part.within(mask.width(), mask.height()))
        .forEach(
            tile ->
                tiles
                    .computeIfAbsent(tile, this::render)
                    .ifPresent(
                        image ->
                            SceneViewer.draw(
                                graphics, image, sceneViewer.toScreen(toRoom(box(tile), room)))));
  }

  void dispose() {
    tiles.values().forEach(tile -> tile.ifPresent(Image::dispose));
    tiles.clear();
  }

  private static Stream<Point> tilesOn(PixelRect box) {
    return box.isEmpty()
        ? Stream.empty()
        : IntStream.rangeClosed(box.y() / TILE, (box.bottom() - 1) / TILE)
            .boxed()
            .flatMap(
                row ->
                    IntStream.rangeClosed(box.x() / TILE, (box.right() - 1) / TILE)
                        .mapToObj(column -> new Point(column, row)));
  }

  private PixelRect box(Point tile) {
    return new PixelRect(tile.x * TILE, tile.y * TILE, TILE, TILE)
        .within(mask.width(), mask.height());
  }

  private Optional<Image> render(Point tile) {
    PixelRect box = box(tile);
    Bitmap picture = new Bitmap(box.width(), box.height());
    boolean any = false;
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        int area = mask.get(x, y);
        if (area != 0 && !hidden.get(area)) {
          boolean rim =
              mask.get(x - 1, y) != area
                  || mask.get(x + 1, y) != area
                  || mask.get(x, y - 1) != area
                  || mask.get(x, y + 1) != area;
          picture.set(
              x - box.x(),
              y - box.y(),
              rim ? color(area) : color(area) & 0xFFFFFF | (area == chosen ? CHOSEN_FILL : FILL));
          any = true;
        }
      }
    }
    return any ? Optional.of(SwtImages.image(picture)) : Optional.empty();
  }
}
