package org.questwright.engine.session;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A read-only view of a thing in a running game that a player can point at. It shows the thing as
 * it is at each call. Two views of one thing are equal.
 */
public abstract sealed class LiveThing permits LiveScenery, LiveItem, LiveGui, LiveControl {
  private final Object state;

  LiveThing(Object state) {
    this.state = state;
  }

  /** Returns the number that scripts know the thing by, among those of its kind. */
  public abstract int number();

  /** Returns the name that scripts know the thing by, which is empty if it has none. */
  public abstract String scriptName();

  /** Returns what the player reads of the thing: its description, or a button's text. */
  public abstract String text();

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof LiveThing thing && thing.state == state;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(state);
  }
}
