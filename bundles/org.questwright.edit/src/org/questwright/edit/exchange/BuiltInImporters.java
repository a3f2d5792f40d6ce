package org.questwright.edit.exchange;

import java.util.List;
import org.questwright.api.BadInputException;
import org.questwright.api.Image;
import org.questwright.api.tools.Asset;
import org.questwright.api.tools.AssetImporter;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.media.codec.TimedPicture;

/** The built-in asset importers, for images and for sounds. */
public final class BuiltInImporters {
  private BuiltInImporters() {}

  /** Makes a sprite of an image, and a view of a GIF with several frames. */
  public static final class OfImages implements AssetImporter {
    @Override
    public List<Asset> read(String name, String ending, byte[] file) throws BadInputException {
      List<TimedPicture> frames;
      try {
        frames = Images.readAnimation(file);
      } catch (MediaException e) {
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
      List<Asset.Frame> shown =
          frames.stream()
              .map(frame -> new Asset.Frame(imageOf(frame.picture()), frame.milliseconds()))
              .toList();
      return List.of(
          shown.size() == 1
              ? new Asset.Picture(shown.get(0).image())
              : new Asset.Animation(name, List.of(shown)));
    }

    private static Image imageOf(Picture picture) {
      return new Image(picture.width(), picture.height(), picture.toBitmap().pixels());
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
