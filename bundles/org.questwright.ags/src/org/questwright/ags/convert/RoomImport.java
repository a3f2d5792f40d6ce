package org.questwright.ags.convert;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.ags.binary.Binary;
import org.questwright.ags.binary.GameLinks;
import org.questwright.ags.binary.RawPicture;
import org.questwright.ags.binary.RoomFile;
import org.questwright.ags.binary.RoomPictures;
import org.questwright.ags.source.CodePage;
import org.questwright.ags.source.Filing;
import org.questwright.media.Mask;
import org.questwright.media.Memory;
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
final class RoomImport implements GameLinks {
  /** Before this version, the field for the masks' scale told the room's resolution. */
  private static final int FREE_MASK_SCALE = 33;

  private final Conversion conversion;
  private final Sounds sounds;

  private RoomImport(Conversion conversion, Sounds sounds) {
    this.conversion = conversion;
    this.sounds = sounds;
  }

  static void run(Conversion conversion, Sounds sounds) throws InputException {
    RoomImport rooms = new RoomImport(conversion, sounds);
    for (Filing filing : conversion.filed("Rooms", "UnloadedRoom", FolderKind.ROOMS)) {
      Room room = Conversion.MAKE.createRoom();
      room.setNumber(filing.element().number("Number"));
      room.setDescription(filing.element().text("Description"));
      room.setFolder(filing.path());
      rooms.convert(room);
      conversion.game().getRooms().add(room);
    }
  }

  @Override
  public @Nullable View view(int number) {
    return Conversion.numbered(conversion.game().getViews(), number);
  }

  @Override
  public @Nullable GameCharacter character(int number) {
    return Conversion.numbered(conversion.game().getCharacters(), number);
  }

  @Override
  public @Nullable AudioClip music(int number) {
    return sounds.music(number);
  }

  private void convert(Room room) throws InputException {
    String name = "room" + room.getNumber() + ".crm";
    String path = conversion.source().find(name).orElse(name);
    RoomFile file = read(path, room);
    OldCoordinates.upgradeRoom(conversion, room, file.version());
    if (file.version() < FREE_MASK_SCALE) {
      Resolution stated = room.getMaskScale() > 1 ? Resolution.HIGH_RES : Resolution.LOW_RES;
      room.setResolution(SpriteImport.relativeToGame(conversion, stated));
    }
    try {
      writePictures(room, file.pictures());
    } catch (OutOfMemoryError e) {
      conversion.lost(
          new InputException(path, "the room " + Memory.LACKING), "its pictures are missing");
    }
    String script = "";
    Optional<String> scriptFile = conversion.source().find("room" + room.getNumber() + ".asc");
    if (scriptFile.isPresent()) {
      script = conversion.readText(scriptFile.get());
      conversion.target().write(ProjectLayout.script(room), script);
    }
    UnusedAreas.drop(room, file.pictures().masks(), script);
  }

  private RoomFile read(String path, Room room) {
    Binary in = new Binary(path, new byte[0]);
    Optional<InputException> fault = Optional.empty();
    try {
      in = conversion.readBinary(path);
    } catch (InputException e) {
      fault = Optional.of(e);
    }
    CodePage codePage = conversion.document().codePage();
    RoomFile file =
        RoomFile.read(
            in, codePage, room, this, what -> conversion.leftOut(Location.of(path), what));
    fault
        .or(file::fault)
        .ifPresent(
            cause ->
                conversion.lost(
                    cause,
                    "room " + room.getNumber() + " has only its script and what could be read"));
    for (String text : file.doubtfulTexts()) {
      conversion.warn(
          Location.of(path),
          "a text is not valid in the room's encoding, so it was read as windows-1252: " + text);
    }
    return file;
  }

  private void writePictures(Room room, RoomPictures pictures) throws InputException {
    List<RoomPictures.Background> backgrounds = pictures.backgrounds();
    if (backgrounds.isEmpty()) {
      Settings settings = conversion.game().getSettings();
      conversion
          .target()
          .write(
              ProjectLayout.background(room, 0),
              LostSprites.grey(settings.getWidth(), settings.getHeight()));
      return;
    }
    room.setBackgroundCount(backgrounds.size());
    for (int frame = 0; frame < backgrounds.size(); frame++) {
      RoomPictures.Background background = backgrounds.get(frame);
      Picture picture = background.pixels().toBackground(withGameColors(background.palette()));
      conversion.target().write(ProjectLayout.background(room, frame), Images.toPng(picture));
    }
    RawPicture main = backgrounds.get(0).pixels();
    for (Map.Entry<MaskKind, Mask> entry : pictures.masks().entrySet()) {
      Mask mask = entry.getValue();
      if (entry.getKey() == MaskKind.WALK_BEHINDS && mask.width() != main.width()) {
        mask = mask.resized(main.width(), main.height());
      }
      if (!mask.usedValues().isEmpty()) {
        conversion.target().write(ProjectLayout.mask(room, entry.getKey()), Images.toPng(mask));
      }
    }
  }

  private Palette withGameColors(Palette own) {
    int[] colors = own.toArray();
    for (PaletteSlot slot : conversion.game().getPalette()) {
      colors[slot.getNumber()] = Palette.rgb(slot.getRed(), slot.getGreen(), slot.getBlue());
    }
    return new Palette(colors);
  }
}
