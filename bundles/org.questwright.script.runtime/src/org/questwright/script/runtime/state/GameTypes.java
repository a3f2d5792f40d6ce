package org.questwright.script.runtime.state;

import java.util.List;
import java.util.Optional;

/**
 * Describes the classes that come with a game and not with the engine: its scripts' and plug-ins'.
 */
public interface GameTypes {
  /** Describes the class of a script's struct, or of a frame that holds a function's variables. */
  ObjectType ofScriptClass(Class<?> type);

  /** Returns the struct that saved games know by a key, if the game has it. */
  Optional<ObjectType> struct(String key);

  /**
   * Describes the class of an engine plug-in, and all that its saved state can hold.
   *
   * @throws IllegalArgumentException if a field has a type that cannot be saved
   */
  List<StateType> ofPlugin(Class<?> plugin);
}
