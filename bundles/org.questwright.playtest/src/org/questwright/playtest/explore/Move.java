package org.questwright.playtest.explore;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.playthrough.Step;

/**
 * Something that the player can try. Two moves are the same if they have one place and the same
 * steps.
 *
 * @param place the room or dialog that it belongs to, or empty if it is the same everywhere
 * @param promising whether a handler that can change the game may run for it
 * @param words what its handlers name, by which it is worth trying again when one of those has
 *     changed
 */
record Move(String place, List<Step> steps, boolean promising, Set<String> words) {
  /** The place of keys that are seldom part of a puzzle, such as F5 or Ctrl+Q. */
  static final String SHORTCUT = "shortcut";

  Step last() {
    return steps.get(steps.size() - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move move && move.place.equals(place) && move.steps.equals(steps);
  }

  @Override
  public int hashCode() {
    return place.hashCode() * 31 + steps.hashCode();
  }
}
