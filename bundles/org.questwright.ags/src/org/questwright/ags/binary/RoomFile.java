package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.function.Consumer;
import org.questwright.ags.source.CodePage;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Customisable;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.PropertyValue;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;

/** Reads a room's .crm file, which is a series of blocks, into a room of the model. */
public final class RoomFile {
  private static final int OLDEST = 27;
  private static final int LONG_BLOCK_SIZES = 32;
  private static final int LAST_OF_SMALL_NUMBERS = 33;
  private static final int NEWEST = 36306;

  private static final int NAMED = 0;
  private static final int MAIN = 1;
  private static final int OBJECT_DESCRIPTIONS = 5;
  private static final int ANIMATION = 6;
  private static final int PROPERTIES = 8;
  private static final int OBJECT_NAMES = 9;
  private static final int END = 0xFF;

  private final Room room;
  private final RoomText text;
  private final Consumer<String> leftOut;
  private final RoomPictures pictures = new RoomPictures();

  private RoomFile(Room room, RoomText text, Consumer<String> leftOut) {
    this.room = room;
    this.text = text;
    this.leftOut = leftOut;
  }

  /**
   * Fills an empty room with the numbers as they are stored, and with every area that AGS allows.
   *
   * @param leftOut is told of each thing that the model has no place for
   */
  public static RoomFile read(
      Binary in, CodePage codePage, Room room, GameLinks links, Consumer<String> leftOut)
      throws InputException {
    int version = in.u16();
    if (version < OLDEST || version > LAST_OF_SMALL_NUMBERS && version != NEWEST) {
      throw in.refuse(
          version >= 8 && version < OLDEST
              ? "this room is from AGS 2; open and save it with AGS 3 first"
              : "this is not a room file of AGS 3.0 to 3.6");
    }
    RoomFile file = new RoomFile(room, new RoomText(version, codePage), leftOut);
    if (in.u8() != MAIN) {
      throw in.damaged("it does not start with the room itself");
    }
    new RoomMainBlock(file.block(in), file.text, room, links, leftOut).read(file.pictures);
    for (int kind = in.u8(); kind != END; kind = in.u8()) {
      if (kind == NAMED) {
        file.skipNamed(in);
      } else {
        file.readBlock(kind, file.block(in));
      }
    }
    return file;
  }

  public int version() {
    return text.version();
  }

  public RoomPictures pictures() {
    return pictures;
  }

  private Binary block(Binary in) throws InputException {
    return in.slice(version() >= LONG_BLOCK_SIZES ? in.i64() : in.i32());
  }

  private void skipNamed(Binary in) throws InputException {
    String name = new String(in.padded(16), ISO_8859_1);
    in.skip(in.i64());
    if (!name.equals("ext_sopts")) { // It only repeats the project's encoding.
      leftOut.accept("the block '" + name + "'");
    }
  }

  private void readBlock(int kind, Binary in) throws InputException {
    switch (kind) {
      case OBJECT_DESCRIPTIONS -> {
        for (RoomObject object : objects(in)) {
          object.setDescription(text.description(in));
        }
      }
      case OBJECT_NAMES -> {
        for (RoomObject object : objects(in)) {
          object.setName(text.scriptName(in));
        }
      }
      case ANIMATION -> pictures.readAnimation(in, room);
      case PROPERTIES -> {
        in.skip(4);
        readProperties(in, room);
        for (Hotspot hotspot : room.getHotspots()) {
          readProperties(in, hotspot);
        }
        for (RoomObject object : room.getObjects()) {
          readProperties(in, object);
        }
      }
      default -> {
        // The other blocks hold the script, whose source is a file of its own.
      }
    }
  }

  private List<RoomObject> objects(Binary in) throws InputException {
    if (in.u8() != (room.getObjects().size() & 0xFF)) {
      throw in.damaged("its objects and their names differ in number");
    }
    return room.getObjects();
  }

  private void readProperties(Binary in, Customisable owner) throws InputException {
    boolean counted = in.i32() > 1;
    for (int left = in.count(in.i32(), 10_000, "custom properties"); left > 0; left--) {
      PropertyValue value = GameFactory.eINSTANCE.createPropertyValue();
      value.setName(counted ? text.counted(in) : text.terminated(in));
      value.setValue(counted ? text.counted(in) : text.terminated(in));
      owner.getProperties().add(value);
    }
  }
}
