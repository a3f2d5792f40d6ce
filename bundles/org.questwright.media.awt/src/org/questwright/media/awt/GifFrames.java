package org.questwright.media.awt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.questwright.media.Bitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.codec.TimedPicture;
import org.w3c.dom.Element;

/** Puts together the frames of a GIF, each of which stores only what differs from the last. */
final class GifFrames {
  private static final int MOST_PIXELS = 2 * Picture.MAX_PIXELS;

  /** Browsers show a frame this long if its delay is too short to be meant. */
  private static final int USUAL_MILLISECONDS = 100;

  private GifFrames() {}

  /** Tells whether there are several frames, or one that an optimiser has cropped. */
  static boolean needsComposing(ImageReader reader) throws IOException {
    Element screen = part(reader.getStreamMetadata(), "LogicalScreenDescriptor");
    return reader.getNumImages(true) > 1
        || reader.getWidth(0) < number(screen, "logicalScreenWidth")
        || reader.getHeight(0) < number(screen, "logicalScreenHeight");
  }

  static List<TimedPicture> read(ImageReader reader) throws IOException {
    Element screen = part(reader.getStreamMetadata(), "LogicalScreenDescriptor");
    int width = Math.max(number(screen, "logicalScreenWidth"), reader.getWidth(0));
    int height = Math.max(number(screen, "logicalScreenHeight"), reader.getHeight(0));
    int count = reader.getNumImages(true);
    Picture.checkSize(width, height);
    if ((long) width * height * count > MOST_PIXELS) {
      throw new MediaException(
          count + " frames of " + width + "x" + height + " pixels are too many");
    }
    List<TimedPicture> frames = new ArrayList<>();
    Bitmap under = new Bitmap(width, height);
    for (int index = 0; index < count; index++) {
      Picture.checkSize(reader.getWidth(index), reader.getHeight(index));
      Bitmap patch = Rasters.toPicture(reader.read(index)).toBitmap();
      IIOMetadata about = reader.getImageMetadata(index);
      Element place = part(about, "ImageDescriptor");
      int left = number(place, "imageLeftPosition");
      int top = number(place, "imageTopPosition");
      String disposal = part(about, "GraphicControlExtension").getAttribute("disposalMethod");
      Bitmap frame = under.copy();
      for (int y = 0; y < patch.height(); y++) {
        for (int x = 0; x < patch.width(); x++) {
          if (patch.get(x, y) >>> 24 != 0) {
            frame.set(left + x, top + y, patch.get(x, y));
          }
          if (!disposal.equals("restoreToPrevious")) {
            under.set(
                left + x,
                top + y,
                disposal.equals("restoreToBackgroundColor") ? 0 : frame.get(left + x, top + y));
          }
        }
      }
      int hundredths = number(part(about, "GraphicControlExtension"), "delayTime");
      frames.add(new TimedPicture(frame, hundredths < 2 ? USUAL_MILLISECONDS : 10 * hundredths));
    }
    return frames;
  }

  private static Element part(IIOMetadata metadata, String name) {
    Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return root.getElementsByTagName(name).item(0) instanceof Element found
        ? found
        : new IIOMetadataNode(name);
  }

  private static int number(Element element, String name) {
    String value = element.getAttribute(name);
    return value.isEmpty() ? 0 : Integer.parseInt(value);
  }
}
