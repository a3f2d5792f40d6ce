package org.questwright.ui.diagram.room;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.edit.room.AreaEdits;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;

/**
 * Which layers and things of a room are hidden or locked. It is the editor's alone, and is not
 * saved.
 */
final class LayerStates {
  private final Set<Object> hidden = new HashSet<>();
  private final Set<Object> locked = new HashSet<>();

  /** The mask that shows only because it is being worked on. */
  private Optional<RoomLayer> shownForEditing = Optional.empty();

  /** Starts with the masks hidden, as together they would bury the background. */
  LayerStates() {
    Stream.of(MaskKind.values()).map(RoomLayer::of).forEach(hidden::add);
  }

  boolean isShown(Object row) {
    return !hidden.contains(row) && RoomLayer.of(row).filter(hidden::contains).isEmpty();
  }

  boolean isLocked(Object row) {
    return locked.contains(row) || RoomLayer.of(row).filter(locked::contains).isPresent();
  }

  void toggleShown(Object row) {
    shownForEditing = shownForEditing.filter(layer -> layer != row);
    if (!hidden.remove(row)) {
      hidden.add(row);
    }
  }

  void toggleLocked(Object row) {
    if (!locked.remove(row)) {
      locked.add(row);
    }
  }

  /** Shows a layer for as long as it is worked on. */
  void workOn(Optional<RoomLayer> layer) {
    shownForEditing.ifPresent(hidden::add);
    shownForEditing = layer.filter(hidden::remove);
  }

  /** Returns the numbers of a mask's areas that are hidden, or that are hidden or locked. */
  BitSet areas(Room room, MaskKind kind, boolean alsoLocked) {
    BitSet numbers = new BitSet();
    ThingLists.of(room, AreaEdits.list(kind)).stream()
        .filter(area -> hidden.contains(area) || alsoLocked && locked.contains(area))
        .forEach(area -> numbers.set(ThingLists.number(area).orElseThrow() & AreaEdits.LAST));
    return numbers;
  }
}
