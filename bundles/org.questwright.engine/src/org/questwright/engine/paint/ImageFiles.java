package org.questwright.engine.paint;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.questwright.engine.files.GameFiles;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.plain.PlainImages;

/**
 * Reads and writes the pictures that scripts keep in files, where magenta stands for transparent.
 */
public final class ImageFiles {
  private static final int MAGENTA = 0xFFFF00FF;

  private final GameFiles files;
  private final DynamicSprites sprites;

  public ImageFiles(GameFiles files, DynamicSprites sprites) {
    this.files = files;
    this.sprites = sprites;
  }

  /** Returns a file's picture in the game's kind of colour, if it has one. */
  public Optional<Raster> read(String name) {
    Optional<byte[]> content = files.read(name);
    try {
      return content.isEmpty()
          ? Optional.empty()
          : Optional.of(sprites.converted(keyed(PlainImages.read(content.get()))));
    } catch (MediaException unreadable) {
      return Optional.empty();
    }
  }

  /** Writes a BMP or PCX file, as the name's ending says, and tells whether that worked. */
  public boolean write(String name, Raster raster) {
    String file = name.contains(".") ? name : name + ".bmp";
    String lower = file.toLowerCase(Locale.ROOT);
    Picture picture =
        raster.picture() instanceof IndexedBitmap indexed
            ? new IndexedBitmap(indexed.indices(), raster.palette())
            : mapped(raster.picture().toBitmap(), argb -> argb >>> 24 == 0 ? MAGENTA : argb);
    try {
      return lower.endsWith(".bmp") && files.write(file, PlainImages.toBmp(picture))
          || lower.endsWith(".pcx") && files.write(file, PlainImages.toPcx(picture));
    } catch (MediaException tooLarge) {
      return false;
    }
  }

  private static Picture keyed(Picture picture) {
    return picture instanceof Bitmap bitmap
        ? mapped(bitmap, argb -> argb == MAGENTA ? 0 : argb)
        : picture;
  }

  private static Bitmap mapped(Bitmap bitmap, IntUnaryOperator change) {
    return new Bitmap(
        bitmap.width(), bitmap.height(), Arrays.stream(bitmap.pixels()).map(change).toArray());
  }
}
