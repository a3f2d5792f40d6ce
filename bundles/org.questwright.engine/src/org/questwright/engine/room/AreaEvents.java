package org.questwright.engine.room;

import java.util.List;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;

/**
 * Raises the events of the hotspots, regions and edges that the player's feet and the mouse are on.
 */
public final class AreaEvents {
  public static final int STAND = 0;
  static final int WALK_ONTO = 1;
  public static final int WALK_OFF = 2;
  private static final CurrentRoom.Edge[] EDGES = CurrentRoom.Edge.values();

  private final World world;
  private final Screen screen;
  private final MaskQueries maskQueries;
  private final HitTester hitTester;
  private final Callbacks callbacks;
  private final EventQueue events;
  private final ScriptRunner runner;
  private final Guis guis;
  private final ThingIndex thingIndex;

  public AreaEvents(
      World world,
      Screen screen,
      MaskQueries maskQueries,
      HitTester hitTester,
      Callbacks callbacks,
      EventQueue events,
      ScriptRunner runner,
      Guis guis,
      ThingIndex thingIndex) {
    this.thingIndex = thingIndex;
    this.world = world;
    this.screen = screen;
    this.maskQueries = maskQueries;
    this.hitTester = hitTester;
    this.callbacks = callbacks;
    this.events = events;
    this.runner = runner;
    this.guis = guis;
  }

  /** Runs the region events at once, and posts that of the hotspot. */
  public void checkFeet() {
    if (world.areaEventsOff) {
      return;
    }
    CurrentRoom currentRoom = world.currentRoom();
    CharacterState player = world.player();
    Hotspot hotspot = maskQueries.hotspot(maskQueries.hotspotAt(player.x, player.y));
    if (hotspot != null) {
      post(hotspot.getOnStand(), hotspot);
    }
    int scene = runner.scene();
    int before = currentRoom.playerRegion;
    int now = maskQueries.regionAt(player.x, player.y);
    currentRoom.playerRegion = now;
    if (now != before && before != 0) {
      runRegion(before, WALK_OFF);
    }
    if (now != before && now != 0 && scene == runner.scene()) {
      runRegion(now, WALK_ONTO);
    }
    // Standing would queue up once for each tick of a wait.
    if (currentRoom.playerRegion != 0 && scene == runner.scene() && events.isOpen()) {
      runRegion(currentRoom.playerRegion, STAND);
    }
  }

  public void runRegion(int number, int event) {
    List<Region> regions = world.room().definition.getRegions();
    for (int i = 0; i < regions.size(); i++) {
      Region region = regions.get(i);
      if (region.getNumber() == number) {
        callbacks.inRoom(
            event == STAND
                ? region.getOnStand()
                : event == WALK_ONTO ? region.getOnWalkOnto() : region.getOnWalkOff(),
            thingIndex.region(number));
      }
    }
  }

  public void checkEdges() {
    if (world.areaEventsOff || world.pauses > 0 || !world.isInterfaceEnabled()) {
      return;
    }
    CurrentRoom currentRoom = world.currentRoom();
    Room room = currentRoom.room.definition;
    for (CurrentRoom.Edge edge : EDGES) {
      boolean past = maskQueries.isPast(edge, world.player(), 0);
      if (edge == currentRoom.entryEdge) {
        currentRoom.entryEdge = past ? edge : null;
      } else if (past) {
        post(
            switch (edge) {
              case LEFT -> room.getOnLeaveLeft();
              case RIGHT -> room.getOnLeaveRight();
              case TOP -> room.getOnLeaveTop();
              case BOTTOM -> room.getOnLeaveBottom();
            });
      }
    }
  }

  public void checkMouse() {
    int x = screen.units(world.mouse.x);
    int y = screen.units(world.mouse.y);
    Hotspot hotspot =
        maskQueries.hotspot(maskQueries.hotspotAt(screen.roomX(x, y), screen.roomY(x, y)));
    if (hotspot != null
        && world.mouse.enabled
        && !hotspot.getOnMouseOver().isEmpty()
        && guis.guiAt(world.mouse.x, world.mouse.y) == null
        && !(hitTester.spotAt(x, y) instanceof Actor)) {
      post(hotspot.getOnMouseOver(), hotspot);
    }
  }

  private void post(String handler) {
    if (!handler.isEmpty()) {
      events.post(() -> callbacks.inRoom(handler));
    }
  }

  private void post(String handler, Hotspot hotspot) {
    if (!handler.isEmpty()) {
      events.post(() -> callbacks.inRoom(handler, thingIndex.hotspot(hotspot.getNumber())));
    }
  }
}
