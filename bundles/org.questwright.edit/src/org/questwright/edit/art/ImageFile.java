package org.questwright.edit.art;

import java.nio.file.Path;
import java.util.List;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;

/** The pictures of an image file, of which only a GIF has several. */
public record ImageFile(String name, List<Picture> frames) {
  /** The endings of the formats that can be read. */
  public static final List<String> ENDINGS = List.of("png", "bmp", "gif", "jpg", "jpeg", "pcx");

  public static ImageFile read(Path file) throws InputException {
    return decode(file.toString(), ExternalFiles.read(file));
  }

  public static ImageFile decode(String name, byte[] bytes) throws InputException {
    try {
      return new ImageFile(name, Images.readFrames(bytes));
    } catch (MediaException e) {
      throw new InputException(name, e);
    }
  }
}
