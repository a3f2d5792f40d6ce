package org.questwright.engine.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.Customisable;
import org.questwright.model.game.Room;
import org.questwright.model.game.WalkBehind;
import org.questwright.script.runtime.ScriptError;

/** What a room remembers from one visit to the next. */
public final class RoomState {
  public final Room definition;
  public final List<ObjectState> objects = new ArrayList<>();
  public final boolean[] disabledHotspots = new boolean[ThingIndex.AREAS];
  public final boolean[] disabledRegions = new boolean[ThingIndex.AREAS];
  public final int[] walkBehindBaselines = new int[ThingIndex.AREAS];

  /** The names that scripts gave hotspots, by number. */
  public final Map<Integer, String> hotspotNames = new TreeMap<>();

  /** The custom properties that scripts have changed, of the room and its objects, by name. */
  public final Map<Customisable, Map<String, String>> properties = new LinkedHashMap<>();

  public final Map<Integer, Map<String, String>> hotspotProperties = new LinkedHashMap<>();

  /** Makes the state of a room that has nothing in it. */
  RoomState(Room definition) {
    this.definition = definition;
  }

  public RoomState(Room definition, Screen screen) {
    this(definition);
    definition.getObjects().forEach(object -> objects.add(new ObjectState(object, screen)));
    for (WalkBehind area : definition.getWalkBehinds()) {
      walkBehindBaselines[area.getNumber() & 0xFF] = screen.units(area.getBaseline());
    }
  }

  /** Returns the object with a number, or null if the room has none. */
  public @Nullable ObjectState findObject(int number) {
    if (number >= 0
        && number < objects.size()
        && objects.get(number).definition.getNumber() == number) {
      return objects.get(number);
    }
    for (ObjectState object : objects) {
      if (object.definition.getNumber() == number) {
        return object;
      }
    }
    return null;
  }

  /** Returns the object with a number, and stops the script if the room has none. */
  public ObjectState object(int number) {
    ObjectState found = findObject(number);
    if (found == null) {
      throw new ScriptError(whyNoObject(number));
    }
    return found;
  }

  /** Returns the message for a script that asks for an object which the room does not have. */
  public String whyNoObject(int number) {
    return definition.getNumber() == NoRoom.NUMBER
        ? "no room is loaded yet, so game_start cannot use objects"
        : "there is no object " + number + " in room " + definition.getNumber();
  }
}
