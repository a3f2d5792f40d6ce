package org.questwright.playtest.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.questwright.engine.session.LiveRoom;
import org.questwright.pathfinding.Point;
import org.questwright.playtest.drive.SteppedSession;

/**
 * Finds the connected part of a room's walkable areas that the player stands on, which is a part of
 * a state for the explorer.
 */
final class WalkableComponents {
  private static final int MOST_ROOMS = 40;

  private final SteppedSession session;
  private final Map<Object, List<BitSet>> known = new HashMap<>();

  WalkableComponents(SteppedSession session) {
    this.session = session;
  }

  /** Returns a number for the connected ground that the player stands on. */
  long underPlayer() {
    LiveRoom room = session.room();
    Point player = session.things().player().place();
    int region = room.regionAt(player.x(), player.y());
    boolean eventful =
        room.definition().getRegions().stream()
            .anyMatch(each -> each.getNumber() == region && MoveGenerator.hasEvents(each));
    int width = room.width();
    long component = -1;
    for (int near = 0; near < 25 && component < 0; near++) {
      int x = player.x() + (near % 5 + 2) % 5 - 2;
      int y = player.y() + (near / 5 + 2) % 5 - 2;
      component = isGround(room, x, y) ? componentOf(room, y * width + x).nextSetBit(0) : -1;
    }
    return FactReader.mix(component, eventful ? region : 0);
  }

  private BitSet componentOf(LiveRoom room, int start) {
    if (known.size() > MOST_ROOMS) {
      known.clear();
    }
    List<BitSet> all = known.computeIfAbsent(room.walkableVersion(), unknown -> new ArrayList<>());
    return all.stream()
        .filter(component -> component.get(start))
        .findFirst()
        .orElseGet(
            () -> {
              BitSet component = flood(room, start);
              all.add(component);
              return component;
            });
  }

  private static BitSet flood(LiveRoom room, int start) {
    int width = room.width();
    BitSet component = new BitSet();
    component.set(start);
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int at = open.pop();
      for (int side = 0; side < 9; side++) {
        int x = at % width + side % 3 - 1;
        int y = at / width + side / 3 - 1;
        if (x >= 0 && y >= 0 && !component.get(y * width + x) && isGround(room, x, y)) {
          component.set(y * width + x);
          open.push(y * width + x);
        }
      }
    }
    return component;
  }

  private static boolean isGround(LiveRoom room, int x, int y) {
    return room.contains(x, y) && room.walkableAreaAt(x, y) != 0;
  }
}
