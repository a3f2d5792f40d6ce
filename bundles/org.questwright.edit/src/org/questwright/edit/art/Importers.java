package org.questwright.edit.art;

import java.util.List;
import org.questwright.api.BadInputException;
import org.questwright.api.Image;
import org.questwright.api.tools.Asset;
import org.questwright.api.tools.AssetImporter;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.codec.Images;

/** The importers that are built in. */
public final class Importers {
  private Importers() {}

  /** Makes a sprite of an image, and a view of a GIF with several frames. */
  public static final class OfImages implements AssetImporter {
    @Override
    public List<Asset> read(String name, String ending, byte[] file) throws BadInputException {
      List<Picture> frames;
      try {
        frames = Images.readFrames(file);
      } catch (MediaException e) {
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
      List<Image> images =
          frames.stream()
              .map(Picture::toBitmap)
              .map(frame -> new Image(frame.width(), frame.height(), frame.pixels()))
              .toList();
      return List.of(
          images.size() == 1
              ? new Asset.Picture(images.get(0))
              : new Asset.Animation(
                  name, List.of(images.stream().map(image -> new Asset.Frame(image, 0)).toList())));
    }
  }

  /** Makes a clip of a sound file. */
  public static final class OfSounds implements AssetImporter {
    @Override
    public List<Asset> read(String name, String ending, byte[] file) {
      return List.of(new Asset.Sound(name, ending, file));
    }
  }
}
