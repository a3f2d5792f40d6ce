package org.questwright.playtest.drive;

import java.util.Optional;
import org.questwright.engine.session.LiveThing;

/** Something that has happened in a game under test, such as a spoken line or a change of room. */
public sealed interface PlayEvent {
  /** A line was spoken, or shown in a box. */
  record Said(String speaker, String line) implements PlayEvent {
    @Override
    public String toString() {
      return (speaker.isEmpty() ? "" : speaker + ": ") + line;
    }
  }

  /** A cursor mode was used on a thing, or on nothing for a walk. */
  record Interacted(Optional<LiveThing> target, int mode) implements PlayEvent {}

  /**
   * A function, or a dialog's entry point, has run for the first time since the last checkpoint.
   */
  record Called(String file, String function) implements PlayEvent {}

  /** A line of a script has run for the first time since the last checkpoint. */
  record Reached(String file, int line) implements PlayEvent {}

  /** The player is in another room. */
  record Entered(int room) implements PlayEvent {}

  /** What has no details. */
  enum Plain implements PlayEvent {
    /** A script drew a random number, and not just as time passed. */
    ROLLED,
    RESTORED
  }
}
