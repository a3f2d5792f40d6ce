package org.questwright.ags.binary;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;

/** Reads the backgrounds and masks of a room file. */
public final class RoomPictures {
  /** A background, with the palette that an 8-bit one brings. */
  public record Background(RawPicture pixels, Palette palette) {}

  private static final int HEADER_SIZE = 8;

  private final List<Background> backgrounds = new ArrayList<>();
  private final Map<MaskKind, Mask> masks = new EnumMap<>(MaskKind.class);
  private int depth = 1;

  RoomPictures() {}

  public List<Background> backgrounds() {
    return backgrounds;
  }

  public Map<MaskKind, Mask> masks() {
    return masks;
  }

  void readDepth(BinaryReader in) throws InputException {
    depth = Math.max(1, in.count(in.i32(), 4, "bytes in a pixel"));
  }

  void readMain(BinaryReader in) throws InputException {
    backgrounds.add(background(in));
    for (MaskKind kind :
        List.of(
            MaskKind.REGIONS, MaskKind.WALKABLE_AREAS, MaskKind.WALK_BEHINDS, MaskKind.HOTSPOTS)) {
      int width = in.i16();
      int height = in.i16();
      in.checkSize(width, height);
      masks.put(
          kind, new Mask(width, height, Compression.RUN_LENGTH.unpack(in, width * height, 1)));
      in.skip(3 * Palette.SIZE);
    }
  }

  void readAnimation(BinaryReader in, Room room) throws InputException {
    int count = in.u8();
    room.setBackgroundDelay(in.u8());
    byte[] sharesPalette = in.bytes(count);
    for (int frame = 1; frame < count && !backgrounds.isEmpty(); frame++) {
      Background read = background(in);
      Palette palette = (sharesPalette[frame] != 0 ? backgrounds.get(0) : read).palette();
      backgrounds.add(new Background(read.pixels(), palette));
    }
  }

  private Background background(BinaryReader in) throws InputException {
    int[] colors = new int[Palette.SIZE];
    for (int slot = 0; slot < colors.length; slot++) {
      colors[slot] = Palette.rgb(channel(in), channel(in), channel(in));
      in.skip(1);
    }
    int size = in.count(in.i32(), HEADER_SIZE + 4 * Picture.MAX_PIXELS, "bytes in a background");
    byte[] data = Compression.SLIDING_WINDOW.unpack(in.slice(in.i32()), size, 1);
    BinaryReader unpacked = in.over(data);
    int width = unpacked.i32() / depth;
    int height = unpacked.i32();
    in.checkSize(width, height);
    byte[] pixels = unpacked.bytes((long) width * height * depth);
    return new Background(new RawPicture(width, height, depth, pixels), new Palette(colors));
  }

  /** Palettes have six bits to a channel, as VGA had. */
  private static int channel(BinaryReader in) throws InputException {
    return (in.u8() & 0x3F) << 2;
  }
}
