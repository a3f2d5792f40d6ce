package org.questwright.playtest.explore;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.dialog.Topics;
import org.questwright.engine.flow.Timers;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.RoomState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.game.RoomObject;
import org.questwright.playtest.drive.SteppedSession;
import org.questwright.recording.TargetResolver;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.ObjectType;

/**
 * Reads the facts by which the explorer tells one state of a game from another: numbers, by names
 * that the author knows. A fact that is as the game begins is left out.
 */
final class FactReader {
  private final SteppedSession session;
  private final boolean optionsAreRemembered;
  private final boolean visitsAreRemembered;
  private final Map<String, Long> beginning;

  private final WalkableComponents components;

  /** Takes a session that stands at the start of its game. */
  FactReader(SteppedSession session) {
    this.session = session;
    components = new WalkableComponents(session);
    optionsAreRemembered = isUsed("HasOptionBeenChosen");
    visitsAreRemembered = isUsed("HasPlayerBeenInRoom");
    Map<String, Long> first = new HashMap<>();
    readLasting(first);
    beginning = first;
  }

  Map<String, Long> read() {
    Map<String, Long> facts = new HashMap<>();
    readLasting(facts);
    facts.entrySet().removeIf(fact -> fact.getValue().equals(beginning.get(fact.getKey())));
    World world = session.world();
    world.rooms.values().forEach(room -> readRoom(room, facts));
    if (world.visit != null) {
      readRoom(world.room(), facts);
      facts.put("the room", (long) world.room().definition.getNumber());
      facts.put("the ground under the player", components.underPlayer());
      facts.put("removed walkable areas", (long) Arrays.hashCode(world.visit().removedAreas));
    }
    if (world.awaited instanceof InputWait.Choice choice) {
      facts.put("the dialog", (long) choice.dialog().definition.getNumber());
    } else if (!session.isBetweenScripts()) {
      facts.put(
          "what a script waits for",
          (long)
              new TargetResolver(session.engine())
                  .controls().stream()
                      .map(control -> control instanceof ButtonState button ? button.text : "")
                      .toList()
                      .hashCode());
    }
    return facts;
  }

  private boolean isUsed(String function) {
    return session
        .game()
        .scripts()
        .scripts()
        .anyMatch(script -> script.source().text().contains(function));
  }

  private void readLasting(Map<String, Long> facts) {
    World world = session.world();
    session
        .part(Scripts.class)
        .variables()
        .forEach(
            (file, variables) -> {
              List<String> names = variables.type().fieldKeys();
              for (int index = 0; index < names.size(); index++) {
                facts.put(
                    names.get(index) + " in " + file,
                    hash(
                        variables.get(index),
                        Collections.newSetFromMap(new IdentityHashMap<>()),
                        0));
              }
            });
    for (CharacterState character : world.characters) {
      facts.put(
          character.label(),
          mix(
              character.room,
              flags(character.visible, character.clickable, character == world.player)));
      character.inventory.forEach(
          item ->
              facts.merge(
                  character.label() + " has item " + item.definition.getNumber(), 1L, Long::sum));
      if (character == world.player) {
        world.items.stream()
            .filter(item -> item.definition.isStartsWithPlayer())
            .forEach(
                item ->
                    facts.putIfAbsent(
                        character.label() + " has item " + item.definition.getNumber(), 0L));
      }
    }
    for (GuiState gui : world.guis) {
      long state = flags(gui.visible, gui.clickable);
      for (ControlState control : gui.controls) {
        state +=
            control instanceof LabelState
                ? 0
                : mix(control.definition.getNumber(), flags(control.visible, control.enabled));
      }
      facts.put("GUI " + gui.definition.getNumber(), gui.visible && gui.clickable ? state : 0);
    }
    readProgress(world, facts);
  }

  private void readProgress(World world, Map<String, Long> facts) {
    for (DialogState dialog : world.dialogs) {
      long state = optionsAreRemembered ? dialog.chosen.toString().hashCode() : 0;
      for (int option : dialog.switched.keySet()) {
        int usual =
            session.part(Topics.class).option(dialog, option).shown()
                ? DialogState.ON
                : DialogState.OFF;
        state +=
            dialog.switched.get(option) == usual ? 0 : mix(option, dialog.switched.get(option));
      }
      facts.put("the options of dialog " + dialog.definition.getNumber(), state);
    }
    IntStream.range(0, world.globalInts.length)
        .filter(index -> world.globalInts[index] != 0)
        .forEach(index -> facts.put("global int " + index, (long) world.globalInts[index]));
    new Timers(world)
        .running()
        .forEach((timer, ticks) -> facts.put("timer " + timer, Math.min(2L, ticks)));
    world.doneOnce.keySet().forEach(token -> facts.put("DoOnceOnly " + token, 1L));
    world.graphicalVariables.forEach((name, value) -> facts.put(name, (long) value));
    facts.put("the global strings", (long) world.globalStrings.toString().hashCode());
    facts.put("the score", (long) world.variables.score);
    facts.put(
        "the interface",
        mix(
            world.cursors.stream().map(cursor -> cursor.enabled).toList().hashCode(),
            flags(world.pauses > (world.mouse.droppedGui != null ? 1 : 0), world.groundEventsOff)));
  }

  private void readRoom(RoomState room, Map<String, Long> facts) {
    String name = "room " + room.definition.getNumber();
    if (visitsAreRemembered || !room.definition.getOnFirstLoad().isEmpty()) {
      facts.put("a visit to " + name, 1L);
    }
    Screen screen = session.part(Screen.class);
    for (ObjectState object : room.objects) {
      RoomObject start = object.definition;
      String of = " of object " + start.getNumber() + " in " + name;
      if (object.visible != start.isVisible() || object.clickable != start.isClickable()) {
        facts.put("the presence" + of, flags(object.visible, object.clickable));
      }
      if (object.image != start.getImage() && !object.pose.animating) {
        facts.put("the picture" + of, (long) object.image);
      }
      if (object.route == null
          && (object.x != screen.units(start.getX()) || object.y != screen.units(start.getY()))) {
        facts.put("the place" + of, mix(object.x, object.y));
      }
    }
    for (int number = 0; number < room.disabledHotspots.length; number++) {
      if (room.disabledHotspots[number] || room.disabledRegions[number]) {
        facts.put(
            "hotspot and region " + number + " in " + name,
            flags(room.disabledHotspots[number], room.disabledRegions[number]));
      }
    }
  }

  /**
   * Hashes a variable's value. The engine's other objects, such as overlays, only count as being
   * there.
   */
  private long hash(@Nullable Object value, Set<Object> seen, int depth) {
    if (value == null) {
      return 0;
    } else if (value instanceof Number
        || value instanceof Character
        || value instanceof String
        || value instanceof TextBuffer) {
      return mix(1, value instanceof Number ? value.hashCode() : value.toString().hashCode());
    } else if (value instanceof int[] numbers) {
      long sum = numbers.length;
      for (int number : numbers) {
        sum = mix(sum, number);
      }
      return sum;
    } else if (!(value instanceof Struct) && !value.getClass().isArray()) {
      return identity(value);
    } else if (depth > 100 || !seen.add(value)) {
      return 2;
    }
    long sum = 3;
    if (value instanceof Struct) {
      ObjectType type = session.part(Scripts.class).types().ofScriptClass(value.getClass());
      for (int field = 0; field < type.fields().size(); field++) {
        sum = mix(sum, hash(type.get(value, field), seen, depth + 1));
      }
    } else {
      for (int index = 0; index < Array.getLength(value); index++) {
        sum = mix(sum, hash(Array.get(value, index), seen, depth + 1));
      }
    }
    return sum;
  }

  private long identity(Object thing) {
    if (thing instanceof ObjectHandle object) {
      return mix(4, object.number);
    } else if (thing instanceof DialogState dialog) {
      return mix(5, dialog.definition.getNumber());
    }
    return thing instanceof Clickable
            || thing instanceof ItemState
            || thing instanceof GuiState
            || thing instanceof ControlState
        ? TargetResolver.numbered(thing).toString().hashCode()
        : 1;
  }

  private static long flags(boolean... all) {
    long bits = 1;
    for (boolean flag : all) {
      bits = bits * 2 + (flag ? 1 : 0);
    }
    return bits;
  }

  /** Returns a hash of two numbers, in which every bit depends on both. */
  static long mix(long first, long second) {
    long mixed = (first * 0x9E3779B97F4A7C15L + second + 1) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 29) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 32;
  }
}
