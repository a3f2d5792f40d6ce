package org.questwright.engine.loop;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.actor.Inventories;
import org.questwright.engine.actor.Obstacles;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.input.Input;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.room.Arrival;
import org.questwright.engine.room.RoomChanges;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.speech.MessageBoxes;
import org.questwright.engine.speech.Overlays;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.pathfinding.BresenhamLine;
import org.questwright.pathfinding.Point;
import org.questwright.pathfinding.WalkableGrid;

/** Carries out the script function {@code Debug} and the debug keys. */
public final class DebugTools {
  private static final long SECOND = 1_000_000_000L;
  private static final int VEIL = 0xA0000000;
  private static final int YELLOW = 14;
  private static final int WORDS_PER_BOX = 6;

  private final World world;
  private final Screen screen;
  private final ThingIndex thingIndex;
  private final Frontend frontend;
  private final Blocking blocking;
  private final ScriptRunner runner;
  private final Input input;
  private final MessageBoxes boxes;
  private final Overlays overlays;
  private final Inventories inventories;
  private final Obstacles obstacles;
  private final MaskQueries maskQueries;
  private final RoomGraphics graphics;
  private final RoomChanges rooms;
  private final Sprites sprites;
  private final Colors colors;
  private final Guis guis;
  private @Nullable OverlayState meter;
  private boolean metering;
  private long meteredSince;
  private int meteredTicks;
  private final ScriptWarnings warnings;

  public DebugTools(
      World world,
      Screen screen,
      ThingIndex thingIndex,
      Frontend frontend,
      Blocking blocking,
      ScriptRunner runner,
      Input input,
      MessageBoxes boxes,
      Overlays overlays,
      Inventories inventories,
      Obstacles obstacles,
      MaskQueries maskQueries,
      RoomGraphics graphics,
      RoomChanges rooms,
      Sprites sprites,
      Colors colors,
      Guis guis,
      ScriptWarnings warnings) {
    this.warnings = warnings;
    this.world = world;
    this.screen = screen;
    this.thingIndex = thingIndex;
    this.frontend = frontend;
    this.blocking = blocking;
    this.runner = runner;
    this.input = input;
    this.boxes = boxes;
    this.overlays = overlays;
    this.inventories = inventories;
    this.obstacles = obstacles;
    this.maskQueries = maskQueries;
    this.graphics = graphics;
    this.rooms = rooms;
    this.sprites = sprites;
    this.colors = colors;
    this.guis = guis;
  }

  /** Carries out a command of the Debug function, if the game is in debug mode. */
  public void run(int command, int data) {
    if (world.variables.debugMode == 0) {
      return;
    }
    switch (command) {
      case 0 -> world.items.forEach(item -> inventories.setQuantity(world.player(), item, 1));
      case 1 ->
          tell(
              "Questwright engine["
                  + screen.width()
                  + " x "
                  + screen.frameHeight()
                  + (frontend.isAccelerated() ? ", OpenGL" : ", software")
                  + "[Sprite cache: "
                  + (sprites.cachedBytes() >> 10)
                  + " KB");
      case 2 -> showWalkable();
      case 3 -> teleport();
      case 4 -> setMetering(data != 0);
      case 5 -> showRoute(data == 0 ? world.player() : thingIndex.characters.get(data));
      default -> warnings.warn("Debug has no command " + command);
    }
  }

  public boolean isMetering() {
    return metering;
  }

  /** Shows or hides the frame rate. */
  public void setMetering(boolean shown) {
    metering = shown;
    meteredSince = frontend.nanoTime();
    meteredTicks = world.ticks;
  }

  /** Keeps the frame rate on the screen. */
  void tick() {
    if (metering ? frontend.nanoTime() - meteredSince < SECOND : meter == null) {
      return;
    }
    world.overlays.remove(meter);
    meter = null;
    if (metering) {
      long now = frontend.nanoTime();
      long rate = Math.round((double) (world.ticks - meteredTicks) * SECOND / (now - meteredSince));
      OverlayState text =
          overlays.text(
              1,
              screen.units(screen.height() - screen.scaled(20)),
              0,
              world.options.speechFont,
              YELLOW,
              "FPS: " + rate);
      text.aboveGuis = true;
      world.overlays.add(text);
      meter = text;
      meteredSince = now;
      meteredTicks = world.ticks;
    }
  }

  void describeRoom() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Room "
                    + world.room().definition.getNumber()
                    + (world.pauses > 0 ? ", paused" : "")));
    world.characters.stream()
        .filter(world::isHere)
        .forEach(character -> lines.add(describe(character.label(), character)));
    world
        .room()
        .objects
        .forEach(object -> lines.add(describe("Object " + object.definition.getNumber(), object)));
    for (int i = 0; i < lines.size(); i += WORDS_PER_BOX) {
      tell(String.join("[", lines.subList(i, Math.min(lines.size(), i + WORDS_PER_BOX))));
    }
  }

  private static String describe(String name, Actor actor) {
    return name
        + " at "
        + actor.x
        + ","
        + actor.y
        + ", view "
        + Views.number(actor.pose.view, 0)
        + "/"
        + actor.pose.loop
        + "/"
        + actor.pose.frame
        + (actor.visible ? "" : ", hidden")
        + (actor.route == null ? "" : ", moving");
  }

  private void tell(String text) {
    boxes.show(MessageBoxes.ANY, MessageBoxes.ANY, screen.width() * 7 / 8, text);
  }

  private void teleport() {
    String answer =
        guis.dialogs
            .askForText("Go from room " + world.room().definition.getNumber() + " to:")
            .strip();
    if (answer.matches("\\d{1,9}") && thingIndex.rooms.find(Integer.parseInt(answer)) != null) {
      rooms.request(Integer.parseInt(answer), Arrival.IN_PLACE);
    } else if (!answer.isEmpty()) {
      tell("There is no room " + answer + ".");
    }
  }

  private void showWalkable() {
    WalkableGrid walkableGrid = obstacles.groundFor(world.player());
    Bitmap map = new Bitmap(graphics.width(), graphics.height());
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        if (walkableGrid.isOpen(maskQueries.grid().cellAt(new Point(x, y)))) {
          map.set(x, y, VEIL | colors.argb(1 + (maskQueries.areaAt(x, y) + 7) % 15) & 0xFFFFFF);
        }
      }
    }
    showMap(map);
  }

  private void showRoute(CharacterState character) {
    Route route = character.route;
    if (route == null) {
      tell(character.label() + " is not walking.");
      return;
    }
    Bitmap map = new Bitmap(graphics.width(), graphics.height());
    List<Point> corners = route.corners();
    for (int i = 1; i < corners.size(); i++) {
      BresenhamLine line = new BresenhamLine(corners.get(i - 1), corners.get(i));
      for (int step = 0; step <= line.steps(); step++) {
        map.set(line.x(step), line.y(step), colors.argb(YELLOW));
      }
    }
    showMap(map);
  }

  /** Lays a picture of the room, in units, over the screen until a click or key. */
  private void showMap(Bitmap map) {
    runner.requireBlockingAllowed();
    OverlayState overlay =
        new OverlayState(
            map.resized(screen.pixels(map.width()), screen.pixels(map.height())), 0, 0);
    overlay.inRoom = true;
    overlay.zOrder = Integer.MAX_VALUE;
    world.overlays.add(overlay);
    do {
      blocking.frozenTick();
    } while (!world.skipping && input.takeClick() == 0 && input.takeKey() == null);
    world.overlays.remove(overlay);
  }
}
