package org.questwright.playtest.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.playtest.drive.SteppedSession;

/**
 * Finds the connected part of a room's walkable areas that the player stands on, which is a part of
 * a state for the explorer.
 */
final class WalkableComponents {
  private static final int MOST_ROOMS = 40;

  private final SteppedSession session;
  private final Map<List<Object>, List<BitSet>> known = new HashMap<>();

  WalkableComponents(SteppedSession session) {
    this.session = session;
  }

  /** Returns a number for the connected ground that the player stands on. */
  long underPlayer() {
    CurrentRoom currentRoom = session.world().visit();
    CharacterState player = session.world().player();
    MaskQueries maskQueries = session.part(MaskQueries.class);
    int region = maskQueries.regionAt(player.x, player.y);
    boolean eventful =
        currentRoom.room.definition.getRegions().stream()
            .anyMatch(each -> each.getNumber() == region && MoveGenerator.hasEvents(each));
    int width = session.part(RoomGraphics.class).width();
    long island = -1;
    for (int near = 0; near < 25 && island < 0; near++) {
      int x = player.x + (near % 5 + 2) % 5 - 2;
      int y = player.y + (near / 5 + 2) % 5 - 2;
      island = isGround(x, y) ? islandOf(y * width + x, currentRoom).nextSetBit(0) : -1;
    }
    return FactReader.mix(island, eventful ? region : 0);
  }

  private BitSet islandOf(int start, CurrentRoom currentRoom) {
    if (known.size() > MOST_ROOMS) {
      known.clear();
    }
    List<BitSet> all =
        known.computeIfAbsent(
            List.of(
                currentRoom.room.definition,
                Arrays.hashCode(currentRoom.removedAreas),
                session.part(RoomGraphics.class).maskVersion()),
            room -> new ArrayList<>());
    return all.stream()
        .filter(island -> island.get(start))
        .findFirst()
        .orElseGet(
            () -> {
              BitSet island = flood(start);
              all.add(island);
              return island;
            });
  }

  private BitSet flood(int start) {
    int width = session.part(RoomGraphics.class).width();
    BitSet island = new BitSet();
    island.set(start);
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int at = open.pop();
      for (int side = 0; side < 9; side++) {
        int x = at % width + side % 3 - 1;
        int y = at / width + side / 3 - 1;
        if (x >= 0 && y >= 0 && !island.get(y * width + x) && isGround(x, y)) {
          island.set(y * width + x);
          open.push(y * width + x);
        }
      }
    }
    return island;
  }

  private boolean isGround(int x, int y) {
    RoomGraphics art = session.part(RoomGraphics.class);
    return x >= 0
        && y >= 0
        && x < art.width()
        && y < art.height()
        && session.part(MaskQueries.class).areaAt(x, y) != 0;
  }
}
