package org.questwright.ags.convert;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.ags.binary.BinaryReader;
import org.questwright.ags.binary.RawPicture;
import org.questwright.ags.binary.RoomFile;
import org.questwright.ags.binary.RoomPictures;
import org.questwright.ags.binary.ThingsByNumber;
import org.questwright.ags.source.CodePage;
import org.questwright.ags.source.FiledElement;
import org.questwright.media.Mask;
import org.questwright.media.OutOfMemoryMessage;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.PaletteSlot;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.Room;
import org.questwright.model.game.Settings;
import org.questwright.model.game.View;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;

/** Converts the rooms, each into a folder with its pictures and script. */
final class RoomImport implements ThingsByNumber {
  /** Before this version, the field for the masks' scale told the room's resolution. */
  private static final int FREE_MASK_SCALE = 33;

  private final ImportContext context;
  private final ClipIndex sounds;

  private RoomImport(ImportContext context, ClipIndex sounds) {
    this.context = context;
    this.sounds = sounds;
  }

  static void run(ImportContext context, ClipIndex sounds) throws InputException {
    RoomImport rooms = new RoomImport(context, sounds);
    for (FiledElement filed : context.filed("Rooms", "UnloadedRoom", FolderKind.ROOMS)) {
      Room room = ImportContext.MAKE.createRoom();
      room.setNumber(filed.element().number("Number"));
      room.setDescription(filed.element().text("Description"));
      room.setFolder(filed.path());
      rooms.convert(room);
      context.game().getRooms().add(room);
    }
  }

  @Override
  public @Nullable View view(int number) {
    return ImportContext.numbered(context.game().getViews(), number);
  }

  @Override
  public @Nullable GameCharacter character(int number) {
    return ImportContext.numbered(context.game().getCharacters(), number);
  }

  @Override
  public @Nullable AudioClip music(int number) {
    return sounds.music(number);
  }

  private void convert(Room room) throws InputException {
    String name = "room" + room.getNumber() + ".crm";
    String path = context.source().find(name).orElse(name);
    RoomFile file = read(path, room);
    LowResolutionCoordinates.upgradeRoom(context, room, file.version());
    if (file.version() < FREE_MASK_SCALE) {
      Resolution stated = room.getMaskScale() > 1 ? Resolution.HIGH_RES : Resolution.LOW_RES;
      room.setResolution(SpriteImport.relativeToGame(context, stated));
    }
    try {
      writePictures(room, file.pictures());
    } catch (OutOfMemoryError e) {
      context.reportUnusable(
          new InputException(path, "the room " + OutOfMemoryMessage.LACKING),
          "its pictures are missing");
    }
    String script = "";
    Optional<String> scriptFile = context.source().find("room" + room.getNumber() + ".asc");
    if (scriptFile.isPresent()) {
      script = context.readText(scriptFile.get());
      context.target().write(ProjectLayout.script(room), script);
    }
    UnusedAreas.drop(room, file.pictures().masks(), script);
  }

  private RoomFile read(String path, Room room) {
    BinaryReader in = new BinaryReader(path, new byte[0]);
    Optional<InputException> fault = Optional.empty();
    try {
      in = context.readBinary(path);
    } catch (InputException e) {
      fault = Optional.of(e);
    }
    CodePage codePage = context.document().codePage();
    RoomFile file =
        RoomFile.read(
            in, codePage, room, this, what -> context.reportLeftOut(Location.of(path), what));
    fault
        .or(file::fault)
        .ifPresent(
            cause ->
                context.reportUnusable(
                    cause,
                    "room " + room.getNumber() + " has only its script and what could be read"));
    for (String text : file.doubtfulTexts()) {
      context.warn(
          Location.of(path),
          "a text is not valid in the room's encoding, so it was read as windows-1252: " + text);
    }
    return file;
  }

  private void writePictures(Room room, RoomPictures pictures) throws InputException {
    List<RoomPictures.Background> backgrounds = pictures.backgrounds();
    if (backgrounds.isEmpty()) {
      Settings settings = context.game().getSettings();
      context
          .target()
          .write(
              ProjectLayout.background(room, 0),
              PlaceholderSprites.grey(settings.getWidth(), settings.getHeight()));
      return;
    }
    room.setBackgroundCount(backgrounds.size());
    for (int frame = 0; frame < backgrounds.size(); frame++) {
      RoomPictures.Background background = backgrounds.get(frame);
      Picture picture = background.pixels().toBackground(withGameColors(background.palette()));
      context.target().write(ProjectLayout.background(room, frame), Images.toPng(picture));
    }
    RawPicture main = backgrounds.get(0).pixels();
    for (Map.Entry<MaskKind, Mask> entry : pictures.masks().entrySet()) {
      Mask mask = entry.getValue();
      if (entry.getKey() == MaskKind.WALK_BEHINDS && mask.width() != main.width()) {
        mask = mask.resized(main.width(), main.height());
      }
      if (!mask.usedValues().isEmpty()) {
        context.target().write(ProjectLayout.mask(room, entry.getKey()), Images.toPng(mask));
      }
    }
  }

  private Palette withGameColors(Palette own) {
    int[] colors = own.toArray();
    for (PaletteSlot slot : context.game().getPalette()) {
      colors[slot.getNumber()] = Palette.rgb(slot.getRed(), slot.getGreen(), slot.getBlue());
    }
    return new Palette(colors);
  }
}
