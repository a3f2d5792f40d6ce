package org.questwright.playtest.drive;

import java.util.Optional;

/** Something that has happened in a game. */
public sealed interface Event {
  /** A line was spoken, or shown in a box. */
  record Said(String speaker, String line) implements Event {
    @Override
    public String toString() {
      return (speaker.isEmpty() ? "" : speaker + ": ") + line;
    }
  }

  /** A cursor mode was used on a thing, or on nothing for a walk. */
  record Interacted(Optional<Object> target, int mode) implements Event {}

  /** A function, or a dialog's entry point, has run for the first time since the last anchor. */
  record Called(String file, String function) implements Event {}

  /** So has a line. */
  record Reached(String file, int line) implements Event {}

  /** The player is in another room. */
  record Entered(int room) implements Event {}

  /** What has no details. */
  enum Plain implements Event {
    /** A script drew a random number, and not just as time passed. */
    ROLLED,
    RESTORED
  }
}
