package org.questwright.engine.port;

import java.util.Optional;

/** The games that a script can leave this one for. */
public interface OtherGames {
  /** Returns the game that a name without an ending means, as a {@code GameChange} names it. */
  Optional<String> find(String name);
}
