package org.questwright.edit.art;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.media.FileBytes;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.diagnostic.MergeConflicts;
import org.questwright.model.project.TextDecoder;
import org.questwright.render.Pixels;

/** Reads palettes as paint programs and AGS save them, and writes them as JASC text. */
public final class PaletteFile {
  private static final String JASC = "JASC-PAL";
  private static final int RAW_SIZE = 3 * Palette.SIZE;
  private static final int VGA_MAXIMUM = 63;
  private static final int RIFF_COLORS = 24;

  private PaletteFile() {}

  /** Returns the colours of a JASC, RIFF or raw PAL file, or of an image with a palette. */
  public static int[] read(String file, byte[] bytes) throws InputException {
    FileBytes in = new FileBytes(bytes);
    try {
      if (in.has(0, "RIFF") && in.has(8, "PAL ")) {
        return packed(in, RIFF_COLORS, Math.min(Palette.SIZE, in.u16(RIFF_COLORS - 2)), 4, false);
      }
      if (new String(bytes, 0, Math.min(bytes.length, 40), UTF_8)
          .replace("\0", "")
          .contains(JASC)) {
        return text(file, TextDecoder.decode(file, bytes));
      }
      if (bytes.length == RAW_SIZE) {
        return packed(
            in,
            0,
            Palette.SIZE,
            3,
            IntStream.range(0, RAW_SIZE).allMatch(at -> (bytes[at] & 0xFF) <= VGA_MAXIMUM));
      }
    } catch (MediaException e) {
      throw new InputException(file, e);
    }
    try {
      if (Images.readFrames(bytes).get(0) instanceof IndexedBitmap image) {
        return image.palette().toArray();
      }
    } catch (MediaException e) {
      throw new InputException(file, "this is neither a PAL file nor a readable image");
    }
    throw new InputException(file, "this image has no palette");
  }

  public static byte[] write(Palette palette) {
    return Arrays.stream(palette.toArray())
        .mapToObj(rgb -> (rgb >> 16 & 0xFF) + " " + (rgb >> 8 & 0xFF) + " " + (rgb & 0xFF))
        .collect(Collectors.joining("\r\n", JASC + "\r\n0100\r\n" + Palette.SIZE + "\r\n", "\r\n"))
        .getBytes(UTF_8);
  }

  private static int[] packed(FileBytes in, int start, int count, int stride, boolean sixBits)
      throws MediaException {
    int[] colors = new int[count];
    for (int channel = 0; channel < 3 * count; channel++) {
      int value = in.u8(start + channel / 3 * stride + channel % 3);
      colors[channel / 3] =
          Pixels.OPAQUE | colors[channel / 3] << 8 | (sixBits ? value << 2 | value >> 4 : value);
    }
    return colors;
  }

  private static int[] text(String file, String text) throws InputException {
    MergeConflicts.refuse(file, text);
    List<String> lines = text.lines().map(line -> line.replace('\u00A0', ' ').strip()).toList();
    List<Integer> filled =
        IntStream.range(0, lines.size())
            .filter(line -> !lines.get(line).isEmpty())
            .boxed()
            .toList();
    if (filled.size() < 4
        || !lines.get(filled.get(2)).equals(Integer.toString(filled.size() - 3))
        || filled.size() - 3 > Palette.SIZE) {
      throw new InputException(
          file, "the third line must count the colors that follow it, from 1 to 256");
    }
    int[] colors = new int[filled.size() - 3];
    for (int slot = 0; slot < colors.length; slot++) {
      int line = filled.get(slot + 3);
      int[] channels =
          Stream.of(lines.get(line).split("\\s+"))
              .mapToInt(part -> part.matches("\\d{1,3}") ? Integer.parseInt(part) : Palette.SIZE)
              .toArray();
      if (channels.length < 3 || Arrays.stream(channels).anyMatch(value -> value > 0xFF)) {
        throw new InputException(
            new Location(file, line + 1, 0, 0), "a color is three numbers from 0 to 255");
      }
      colors[slot] = Palette.rgb(channels[0], channels[1], channels[2]);
    }
    return colors;
  }
}
