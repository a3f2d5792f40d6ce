package org.questwright.aids;

import java.util.Optional;

/** A voice that reads text aloud. No method waits for it. */
public interface Synthesizer {
  /** Reads a plain text, after those that it has been given before. */
  void say(String text);

  /** Stops reading, and forgets the texts that wait. */
  void stop();

  /** Tells whether a text is being read, or waits to be. */
  boolean isSpeaking();

  /** Returns a message for the player, once it has turned out that there is no voice. */
  Optional<String> failure();
}
