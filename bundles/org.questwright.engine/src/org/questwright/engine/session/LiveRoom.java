package org.questwright.engine.session;

import java.util.BitSet;
import java.util.List;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.model.game.Room;

/**
 * A read-only view of a stay in a room of a running game, with the room's masks. Ask it about them
 * only while the stay lasts. Points are in the units that scripts count in.
 */
public final class LiveRoom {
  /** The lines beyond which the player leaves a room. */
  public record Edges(int left, int right, int bottom, int top) {}

  private final Services services;
  private final CurrentRoom stay;

  LiveRoom(Services services, CurrentRoom stay) {
    this.services = services;
    this.stay = stay;
  }

  public Room definition() {
    return stay.room.definition;
  }

  public int number() {
    return definition().getNumber();
  }

  /**
   * Tells whether this stay still lasts. Leaving the room ends it, and so does restoring a game.
   */
  public boolean isCurrent() {
    return services.world().currentRoom() == stay;
  }

  /** Tells whether the room has faded in, and has run its scripts for the player's arrival. */
  public boolean isSettled() {
    return stay.phase == CurrentRoom.Phase.SETTLED;
  }

  public int width() {
    return services.roomGraphics().width();
  }

  public int height() {
    return services.roomGraphics().height();
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width() && y < height();
  }

  /** Returns the number of the enabled hotspot at a point, or 0. */
  public int hotspotAt(int x, int y) {
    return services.maskQueries().hotspotAt(x, y);
  }

  /** Returns the number of the enabled region at a point, or 0. */
  public int regionAt(int x, int y) {
    return services.maskQueries().regionAt(x, y);
  }

  /** Returns the number of the walkable area at a point, or 0 if there is none or it is removed. */
  public int walkableAreaAt(int x, int y) {
    return services.maskQueries().areaAt(x, y);
  }

  public Edges edges() {
    MaskQueries masks = services.maskQueries();
    return new Edges(
        masks.edge(CurrentRoom.Edge.LEFT),
        masks.edge(CurrentRoom.Edge.RIGHT),
        masks.edge(CurrentRoom.Edge.BOTTOM),
        masks.edge(CurrentRoom.Edge.TOP));
  }

  /** Returns the numbers of the walkable areas that scripts have removed. */
  public BitSet removedAreas() {
    return GameProgress.bits(stay.removedAreas);
  }

  /** Returns a key for caches, which stays equal for as long as the walkable areas do. */
  public Object walkableVersion() {
    return List.of(definition(), services.roomGraphics().maskVersion(), removedAreas());
  }

  /**
   * Returns a key for caches, which stays equal while the walkable areas, hotspots and regions do.
   */
  public Object masksVersion() {
    return List.of(
        walkableVersion(),
        GameProgress.bits(stay.room.disabledHotspots),
        GameProgress.bits(stay.room.disabledRegions));
  }
}
