package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.questwright.ags.source.CodePage;
import org.questwright.media.OutOfMemoryMessage;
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

  /** Later versions spell a release of AGS: 36306 is 3.6.3.6. */
  private static final int FIRST_OF_3_6 = 36000;

  private static final int NEWEST = 36306;

  private static final int NAMED = 0;
  private static final int MAIN = 1;
  private static final int OBJECT_DESCRIPTIONS = 5;
  private static final int ANIMATION = 6;
  private static final int PROPERTIES = 8;
  private static final int OBJECT_NAMES = 9;
  private static final int END = 0xFF;
  private static final int MAX_BLOCKS = 100;

  private static final String OPTIONS = "ext_sopts";
  private static final String OBJECTS = "v363_objects";

  /** A block of a room file, which has a name if it has no number. */
  private record Block(int kind, String name, BinaryReader content) {}

  private final Room room;
  private final Consumer<String> leftOut;
  private final RoomPictures pictures = new RoomPictures();
  private final List<InputException> faults = new ArrayList<>();
  private RoomStringReader text;

  private RoomFile(Room room, CodePage codePage, Consumer<String> leftOut) {
    this.room = room;
    this.leftOut = leftOut;
    text = new RoomStringReader(NEWEST, codePage);
  }

  /**
   * Fills an empty room with the numbers as they are stored, and with every area that AGS allows.
   * Of a damaged file, it takes what it can.
   *
   * @param leftOut is told of each thing that the model has no place for
   */
  public static RoomFile read(
      BinaryReader in,
      CodePage codePage,
      Room room,
      ThingsByNumber links,
      Consumer<String> leftOut) {
    RoomFile file = new RoomFile(room, codePage, leftOut);
    List<Block> blocks = new ArrayList<>();
    try {
      file.split(in, blocks);
    } catch (InputException e) {
      file.faults.add(e);
    }
    for (Block block : blocks) {
      try {
        file.read(block, links);
      } catch (InputException e) {
        file.faults.add(e);
      } catch (OutOfMemoryError e) {
        file.faults.add(in.refuse("the room " + OutOfMemoryMessage.LACKING));
      }
    }
    return file;
  }

  /** Returns the first thing that was wrong with the file. */
  public Optional<InputException> fault() {
    return faults.stream().findFirst();
  }

  /** Returns the texts that are not valid in the room's encoding, as they were read. */
  public List<String> doubtfulTexts() {
    return text.doubtful();
  }

  public int version() {
    return text.version();
  }

  public RoomPictures pictures() {
    return pictures;
  }

  /** Finds the blocks, with those that tell the encoding first. The last may be cut off. */
  private void split(BinaryReader in, List<Block> blocks) throws InputException {
    int version = in.u16();
    if (version < OLDEST
        || version > LAST_OF_SMALL_NUMBERS && (version < FIRST_OF_3_6 || version > NEWEST)) {
      throw in.refuse(
          version >= 8 && version < OLDEST
              ? "this room is from AGS 2, and AGS 3 has to save it first"
              : "this is not a room file of AGS 3.0 to 3.6");
    }
    text = new RoomStringReader(version, text.codePage());
    for (int kind = in.u8(); kind != END || blocks.isEmpty(); kind = in.u8()) {
      if (blocks.isEmpty() != (kind == MAIN) || blocks.size() == MAX_BLOCKS) {
        throw in.damaged("its parts are out of order");
      }
      String name =
          kind == NAMED ? new String(in.padded(16), ISO_8859_1).toLowerCase(Locale.ROOT) : "";
      long size = kind == NAMED || version >= LONG_BLOCK_SIZES ? in.i64() : in.i32();
      BinaryReader content = in.slice(size < 0 ? in.remaining() : Math.min(size, in.remaining()));
      blocks.add(name.equals(OPTIONS) ? 0 : blocks.size(), new Block(kind, name, content));
    }
  }

  /** A room that was copied from another game keeps its encoding. */
  private void readOptions(BinaryReader in) throws InputException {
    for (int left = in.i32(); left > 0; left--) {
      String key = text.counted(in);
      String value = text.counted(in);
      if (key.equals("textencoding")) {
        text = new RoomStringReader(version(), CodePage.named(value).orElse(text.codePage()));
      }
    }
  }

  private void readObjectDetails(BinaryReader in) throws InputException {
    if (in.i32() != room.getObjects().size()) {
      throw in.damaged("its objects and their details differ in number");
    }
    for (RoomObject object : room.getObjects()) {
      // 0 is opaque and 255 is invisible, but what lies between is an opacity up to 250.
      int stored = in.i16() & 0xFF;
      object.setTransparency(
          stored == 0 ? 0 : stored == 0xFF ? 100 : Math.max(0, 100 - stored * 100 / 250));
      object.setBaseline(Math.max(0, in.i16()));
      object.setBlockingX(in.i16());
      object.setBlockingY(in.i16());
      object.setBlockingWidth(in.i16());
      object.setBlockingHeight(in.i16());
      in.skip(4);
    }
  }

  private void read(Block block, ThingsByNumber links) throws InputException {
    BinaryReader in = block.content();
    switch (block.kind()) {
      case MAIN -> new RoomMainBlock(in, text, room, links, leftOut).read(pictures);
      case NAMED -> {
        switch (block.name()) {
          case OPTIONS -> readOptions(in);
          case OBJECTS -> readObjectDetails(in);
          default ->
              leftOut.accept("the block '" + block.name().replaceAll("\\P{Print}", "?") + "'");
        }
      }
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

  private List<RoomObject> objects(BinaryReader in) throws InputException {
    if (in.u8() != (room.getObjects().size() & 0xFF)) {
      throw in.damaged("its objects and their names differ in number");
    }
    return room.getObjects();
  }

  private void readProperties(BinaryReader in, Customisable owner) throws InputException {
    boolean counted = in.i32() > 1;
    for (int left = in.count(in.i32(), 10_000, "custom properties"); left > 0; left--) {
      PropertyValue value = GameFactory.eINSTANCE.createPropertyValue();
      value.setName(counted ? text.counted(in) : text.terminated(in));
      value.setValue(counted ? text.counted(in) : text.terminated(in));
      owner.getProperties().add(value);
    }
  }
}
