package org.questwright.engine.session;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.questwright.engine.flow.Timers;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Room;

/**
 * Reads what a running game remembers of the player's progress, outside script variables and the
 * state of its things. Each answer is a copy.
 */
public final class GameProgress {
  /** What a room remembers. The sets hold numbers of hotspots and of regions. */
  public record RoomMemory(
      Room definition, List<LiveObject> objects, BitSet disabledHotspots, BitSet disabledRegions) {}

  /**
   * What a dialog remembers, by the numbers of its options.
   *
   * @param switched the state, as scripts number it, of each option that is not as it starts
   * @param chosen whether an option counts as chosen before
   */
  public record DialogMemory(
      Dialog definition, Map<Integer, Integer> switched, Map<Integer, Boolean> chosen) {}

  private final Services services;

  GameProgress(Services services) {
    this.services = services;
  }

  /** Returns the rooms that remember a visit, and the current room in any case. */
  public List<RoomMemory> rooms() {
    World world = services.world();
    return Stream.concat(
            world.rooms.values().stream(),
            world.currentRoom == null ? Stream.empty() : Stream.of(world.room()))
        .distinct()
        .map(
            room ->
                new RoomMemory(
                    room.definition,
                    room.objects.stream().map(object -> new LiveObject(services, object)).toList(),
                    bits(room.disabledHotspots),
                    bits(room.disabledRegions)))
        .toList();
  }

  public List<DialogMemory> dialogs() {
    return services.world().dialogs.stream().map(this::memoryOf).toList();
  }

  /** Returns the numbered global integers that are not 0. */
  public Map<Integer, Integer> globalInts() {
    int[] all = services.world().globalInts;
    Map<Integer, Integer> set = new TreeMap<>();
    for (int index = 0; index < all.length; index++) {
      if (all[index] != 0) {
        set.put(index, all[index]);
      }
    }
    return set;
  }

  public Map<Integer, String> globalStrings() {
    return new TreeMap<>(services.world().globalStrings);
  }

  public Map<String, Integer> graphicalVariables() {
    return new TreeMap<>(services.world().graphicalVariables);
  }

  /** Returns the ticks that are left of each timer that is not off. An expired one has 1. */
  public Map<Integer, Integer> timers() {
    return new Timers(services.world()).running();
  }

  /** Returns the tokens for which {@code Game.DoOnceOnly} has been called. */
  public List<String> doneOnce() {
    return List.copyOf(services.world().doneOnce.keySet());
  }

  public int score() {
    return services.world().variables.score;
  }

  /** Tells for each cursor mode whether the player can choose it. */
  public List<Boolean> enabledCursorModes() {
    return services.world().cursors.stream().map(cursor -> cursor.enabled).toList();
  }

  /** Tells whether hotspots, regions and edges have been told not to notice the player's feet. */
  public boolean areGroundEventsOff() {
    return services.world().areaEventsOff;
  }

  static BitSet bits(boolean[] flags) {
    BitSet set = new BitSet();
    for (int index = 0; index < flags.length; index++) {
      if (flags[index]) {
        set.set(index);
      }
    }
    return set;
  }

  private DialogMemory memoryOf(DialogState dialog) {
    Map<Integer, Integer> switched = new TreeMap<>(dialog.switched);
    switched
        .entrySet()
        .removeIf(
            option ->
                option.getValue()
                    == (services.topics().option(dialog, option.getKey()).shown()
                        ? DialogState.ON
                        : DialogState.OFF));
    return new DialogMemory(dialog.definition, switched, new TreeMap<>(dialog.chosen));
  }
}
