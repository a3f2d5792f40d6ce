package org.questwright.gameplay;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.world.CursorState;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.media.codec.Bdf;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Font;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.InventoryItem;
import org.questwright.model.game.Loop;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.game.RoomTransition;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Settings;
import org.questwright.model.game.Sprite;
import org.questwright.model.game.Thing;
import org.questwright.model.game.View;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.MemoryFiles;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectLayout;
import org.questwright.render.Pixels;

/**
 * A small game in memory, which tests add to before they play it. It is 320x200, for AGS 3.2.1,
 * with every obsolete function and instant transitions.
 *
 * <ul>
 *   <li>Sprites are plain: 0 is empty, 1 a red 10x20, 2 a green 10x20, 3 a blue 20x10, 4 a yellow
 *       30x40.
 *   <li>View 1, WALK, has 8 loops of 4 frames of sprite 1. View 2, TALK, has 4 loops of the sprites
 *       2, 3 and 4.
 *   <li>cEgo, the player, is at 100,150 and cBob at 200,150 in room 1. The items are iKey and
 *       iCoin.
 *   <li>Rooms 1 and 2 are {@link #BACKGROUND} all over, with walkable area 1 from y 100 down. Room
 *       1 has oBox (sprite 3 at 40,120), oBall (sprite 2 at 260,180), hotspot 1, hDoor (x 140 to
 *       179, y 20 to 79), and region 1 (x 280 to 319).
 *   <li>Each letter of fonts 0 and 1 is a 3x5 block in a 4x6 cell. The cursors 0 to 9 have no
 *       picture.
 * </ul>
 *
 * <p>A function named for a thing and an event, such as {@code hDoor_Look}, {@code
 * region1_WalkOnto} or {@code room_AfterFadeIn}, handles that event. Scripts can call {@link
 * Probe}.
 */
public final class TestGame {
  public static final GameFactory MAKE = requireNonNull(GameFactory.eINSTANCE);
  public static final int BACKGROUND = 0x203040;
  public static final int RED = 0xFF0000;
  public static final int GREEN = 0x00FF00;
  public static final int BLUE = 0x0000FF;
  public static final int YELLOW = 0xFFFF00;

  public final Game game = MAKE.createGame();
  public final Settings settings = MAKE.createSettings();
  public final MemoryFiles files = new MemoryFiles();
  private final Map<Room, String> roomScripts = new HashMap<>();
  private String globalScript = "";

  public TestGame() {
    game.setSettings(settings);
    settings.setTitle("Test");
    settings.setGuid("test");
    settings.setAgsVersion("3.2.1");
    settings.setStrictObjects(false);
    settings.setStrictStrings(false);
    settings.setStrictAudio(false);
    settings.setRoomTransition(RoomTransition.INSTANT);
    module("GlobalScript", "", "");
    addArt();
    addThings();
    Room first = addRoom(1, 320, 200);
    addRoom(2, 320, 200);
    addObject(first, "oBox", 3, 40, 120);
    addObject(first, "oBall", 2, 260, 180);
    first.getHotspots().add(named(MAKE.createHotspot(), 1, "hDoor"));
    first.getHotspots().get(0).setDescription("Door");
    mask(1, MaskKind.HOTSPOTS, 1, 140, 20, 40, 60);
    Region region = MAKE.createRegion();
    region.setNumber(1);
    first.getRegions().add(region);
    mask(1, MaskKind.REGIONS, 1, 280, 0, 40, 200);
  }

  public static <T extends Thing> T named(T thing, int number, String name) {
    thing.setNumber(number);
    thing.setName(name);
    return thing;
  }

  public static Bitmap plain(int width, int height, int rgb) {
    Bitmap bitmap = new Bitmap(width, height);
    Arrays.fill(bitmap.pixels(), Pixels.OPAQUE | rgb);
    return bitmap;
  }

  /** Adds to the global script. */
  public TestGame global(String script) {
    globalScript += script + "\n";
    files.put("scripts/GlobalScript.asc", globalScript);
    return this;
  }

  /** Adds a script module before all others. */
  public TestGame module(String name, String header, String script) {
    ScriptModule module = MAKE.createScriptModule();
    module.setName(name);
    game.getScripts().add(0, module);
    files.put(ProjectLayout.header(module), header).put(ProjectLayout.script(module), script);
    return this;
  }

  /** Adds to a room's script. */
  public TestGame script(int room, String script) {
    files.put(
        ProjectLayout.script(room(room)),
        roomScripts.merge(room(room), script + "\n", String::concat));
    return this;
  }

  /** Runs statements once room 1 has faded in. */
  public TestGame onStart(String statements) {
    return script(1, "function room_AfterFadeIn() { " + statements + "\n}");
  }

  public Dialog addDialog(String name, String text) {
    Dialog dialog = named(MAKE.createDialog(), game.getDialogs().size(), name);
    game.getDialogs().add(dialog);
    files.put(ProjectLayout.script(dialog), text);
    return dialog;
  }

  /** Adds a sprite, and returns its number. */
  public int addSprite(Picture picture) {
    Sprite sprite = MAKE.createSprite();
    sprite.setNumber(game.getSprites().size());
    game.getSprites().add(sprite);
    files.put(ProjectLayout.sprite(sprite.getNumber()), Images.toPng(picture));
    return sprite.getNumber();
  }

  /** Adds a view whose loops all have the same sprites. */
  public View addView(String name, int loops, int... sprites) {
    View view = named(MAKE.createView(), game.getViews().size() + 1, name);
    for (int i = 0; i < loops; i++) {
      Loop loop = MAKE.createLoop();
      for (int sprite : sprites) {
        Frame frame = MAKE.createFrame();
        frame.setImage(sprite);
        loop.getFrames().add(frame);
      }
      view.getLoops().add(loop);
    }
    game.getViews().add(view);
    return view;
  }

  /** Adds a character to room 1. */
  public GameCharacter addCharacter(String name, int x, int y) {
    GameCharacter character = named(MAKE.createGameCharacter(), game.getCharacters().size(), name);
    character.setDescription(name.substring(1));
    character.setRoom(1);
    character.setX(x);
    character.setY(y);
    character.setNormalView(game.getViews().get(0));
    game.getCharacters().add(character);
    return character;
  }

  /** Adds a room whose lower half is walkable. */
  public Room addRoom(int number, int width, int height) {
    Room room = MAKE.createRoom();
    room.setNumber(number);
    room.setRightEdge(width - 1);
    room.setBottomEdge(height - 1);
    game.getRooms().add(room);
    background(number, 0, plain(width, height, BACKGROUND));
    files.put(
        ProjectLayout.mask(room, MaskKind.WALKABLE_AREAS), Images.toPng(new Mask(width, height)));
    mask(number, MaskKind.WALKABLE_AREAS, 1, 0, height / 2, width, height / 2);
    return room;
  }

  public RoomObject addObject(Room room, String name, int sprite, int x, int y) {
    RoomObject object = named(MAKE.createRoomObject(), room.getObjects().size(), name);
    object.setDescription(name.substring(1));
    object.setImage(sprite);
    object.setX(x);
    object.setY(y);
    room.getObjects().add(object);
    return object;
  }

  public Room room(int number) {
    return game.getRooms().stream()
        .filter(room -> room.getNumber() == number)
        .findFirst()
        .orElseThrow();
  }

  public TestGame background(int room, int frame, Picture picture) {
    room(room).setBackgroundCount(Math.max(frame + 1, room(room).getBackgroundCount()));
    files.put(ProjectLayout.background(room(room), frame), Images.toPng(picture));
    return this;
  }

  /** Paints a rectangle of a room's mask. */
  public TestGame mask(
      int room, MaskKind kind, int area, int left, int top, int width, int height) {
    String path = ProjectLayout.mask(room(room), kind);
    try {
      Assets assets = new ProjectAssets(files);
      Picture size = assets.picture(ProjectLayout.background(room(room), 0));
      Mask mask = files.exists(path) ? assets.mask(path) : new Mask(size.width(), size.height());
      for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++) {
          mask.set(x, y, area);
        }
      }
      files.put(path, Images.toPng(mask));
      return this;
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the project, with its handlers bound to their events. */
  public Project project() {
    game.eAllContents().forEachRemaining(this::bindHandlers);
    return new Project(game, files, PluginSet.NONE);
  }

  /** Compiles the game, and plays until the first room has been entered and has run its scripts. */
  public Play start() {
    return new Play(project(), new RunOptions(1, OptionalInt.empty())).ticks(2);
  }

  /** Starts the game, and plays on until a frame shows what those scripts have done. */
  public Play show() {
    return start().ticks(1);
  }

  private void bindHandlers(EObject thing) {
    String owner =
        thing instanceof Thing named
            ? named.getName()
            : thing instanceof Region region ? "region" + region.getNumber() : "room";
    String script =
        roomScripts.getOrDefault(thing instanceof Room ? thing : thing.eContainer(), globalScript);
    for (EAttribute event : thing.eClass().getEAllAttributes()) {
      String function = owner + "_" + event.getName().replaceFirst("^on", "");
      if (event.getName().matches("on[A-Z].*") && script.contains(" " + function + "(")) {
        thing.eSet(event, function);
      }
    }
  }

  private void addArt() {
    Stream.of(
            new Bitmap(1, 1),
            plain(10, 20, RED),
            plain(10, 20, GREEN),
            plain(20, 10, BLUE),
            plain(30, 40, YELLOW))
        .forEach(this::addSprite);
    addView("Walk", 8, 1, 1, 1, 1);
    addView("Talk", 4, 2, 3, 4);
    Mask block = new Mask(3, 5);
    Arrays.fill(block.values(), (byte) 255);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    IntStream.range(' ', 256)
        .forEach(
            letter ->
                glyphs.put(letter, new Glyph(4, 0, 0, letter == ' ' ? new Mask(0, 0) : block)));
    files.put("fonts/blocks.bdf", Bdf.write("Blocks", new BitmapFont(6, glyphs)));
    for (String name : List.of("Normal", "Speech")) {
      Font font = named(MAKE.createFont(), game.getFonts().size(), name);
      font.setFile("fonts/blocks.bdf");
      game.getFonts().add(font);
    }
  }

  private void addThings() {
    game.setPlayer(addCharacter("cEgo", 100, 150));
    addCharacter("cBob", 200, 150);
    for (String name : List.of("Key", "Coin")) {
      InventoryItem item =
          named(MAKE.createInventoryItem(), game.getInventoryItems().size() + 1, "i" + name);
      item.setDescription(name);
      item.setImage(1 + item.getNumber());
      game.getInventoryItems().add(item);
    }
    for (String name :
        List.of(
            "Walkto",
            "Lookat",
            "Interact",
            "Talkto",
            "Useinv",
            "Pickup",
            "Pointer",
            "Wait",
            "Usermode1",
            "Usermode2")) {
      Cursor cursor = named(MAKE.createCursor(), game.getCursors().size(), name);
      cursor.setStandardMode(cursor.getNumber() <= CursorState.USE_INVENTORY);
      game.getCursors().add(cursor);
    }
  }
}
