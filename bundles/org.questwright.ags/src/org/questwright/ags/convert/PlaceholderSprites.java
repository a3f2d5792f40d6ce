package org.questwright.ags.convert;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.ags.binary.RawPicture;
import org.questwright.ags.source.AgfElement;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;

/** Makes pictures for the sprites that the sprite file does not yield. */
final class PlaceholderSprites {
  private static final int MAX_STAND_IN = 4096;
  private static final int GREY = 0xFF808080;

  private final ImportContext context;
  private final Map<List<Integer>, byte[]> standIns = new HashMap<>();

  PlaceholderSprites(ImportContext context) {
    this.context = context;
  }

  /**
   * Returns a PNG file made anew from the sprite's source image, if the project has that unchanged
   * in size.
   */
  Optional<byte[]> fromSource(AgfElement sprite) {
    AgfElement source = sprite.child("Source");
    try {
      Optional<String> file = context.source().find(source.text("FileName"));
      // Older projects do not say how they made a sprite, and 8-bit ones remap its colours.
      if (file.isEmpty()
          || !source.has("ImportMethod")
          || sprite.number("ColorDepth") <= Byte.SIZE) {
        return Optional.empty();
      }
      List<Picture> frames = Images.readFrames(context.source().read(file.get()));
      int frame = source.number("Frame");
      return frame < 0 || frame >= frames.size()
          ? Optional.empty()
          : cut(sprite, frames.get(frame)).map(Images::toPng);
    } catch (InputException | MediaException unusable) {
      return Optional.empty();
    }
  }

  /** Returns a grey PNG file of the sprite's size. */
  byte[] placeholder(AgfElement sprite) throws InputException {
    int width = sprite.number("Width");
    int height = sprite.number("Height");
    return requireNonNull(
        standIns.computeIfAbsent(List.of(width, height), size -> grey(width, height)));
  }

  static byte[] grey(int width, int height) {
    Bitmap picture =
        new Bitmap(
            Math.max(1, Math.min(MAX_STAND_IN, width)),
            Math.max(1, Math.min(MAX_STAND_IN, height)));
    Arrays.fill(picture.pixels(), GREY);
    return Images.toPng(picture);
  }

  private static Optional<Bitmap> cut(AgfElement sprite, Picture image) throws InputException {
    AgfElement source = sprite.child("Source");
    int width = sprite.number("Width");
    int height = sprite.number("Height");
    boolean tile = source.flag("ImportAsTile", width != image.width() || height != image.height());
    int left = tile ? source.number("OffsetX") : 0;
    int top = tile ? source.number("OffsetY") : 0;
    boolean fits =
        tile
            ? Math.min(left, top) >= 0
                && width <= image.width() - left
                && height <= image.height() - top
            : width == image.width() && height == image.height();
    if (!fits || width < 1 || height < 1) {
      return Optional.empty();
    }
    Bitmap whole = image.toBitmap();
    Bitmap part = new Bitmap(width, height);
    for (int y = 0; y < height; y++) {
      System.arraycopy(
          whole.pixels(), (top + y) * whole.width() + left, part.pixels(), y * width, width);
    }
    int clear = clearColor(source, image, part);
    boolean alpha = sprite.flag("AlphaChannel");
    Arrays.setAll(
        part.pixels(),
        i -> {
          int color = part.pixels()[i];
          boolean keyed = color == clear || !alpha && color == RawPicture.MAGENTA;
          return keyed || color >>> 24 == 0 ? 0 : alpha ? color : color | 0xFF000000;
        });
    return Optional.of(part);
  }

  private static int clearColor(AgfElement source, Picture image, Bitmap part)
      throws InputException {
    String method = source.text("ImportMethod");
    if (method.startsWith("PaletteIndex") && image instanceof IndexedBitmap indexed) {
      return indexed
          .palette()
          .color(method.endsWith("0") ? 0 : source.number("TransparentColorIndex") & 0xFF);
    }
    return method.matches("(Top|Bottom)(Left|Right)")
        ? part.get(
            method.endsWith("Left") ? 0 : part.width() - 1,
            method.startsWith("Top") ? 0 : part.height() - 1)
        : 0;
  }
}
