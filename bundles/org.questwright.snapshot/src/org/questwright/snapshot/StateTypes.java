package org.questwright.snapshot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.state.EnumeratedType;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.script.runtime.state.StateType;

/**
 * The descriptions of all types that one game's state can hold. No other class is ever made from a
 * saved game.
 */
public final class StateTypes {
  private final Map<String, StateType> byKey = new HashMap<>();
  private final Map<Class<?>, StateType> byClass = new HashMap<>();
  private final Supplier<GameTypes> gameTypes;

  /**
   * Gathers the descriptions.
   *
   * @param types those of the engine and of the game's plug-ins
   * @param gameTypes describes the structs of the scripts as they are at the moment
   * @throws IllegalArgumentException if two classes have one key
   */
  public StateTypes(List<StateType> types, Supplier<GameTypes> gameTypes) {
    this.gameTypes = gameTypes;
    for (StateType type : types) {
      StateType other = byKey.put(type.key(), type);
      if (other != null && other.javaType() != type.javaType()) {
        throw new IllegalArgumentException(type.javaType() + " has the key of " + other.javaType());
      }
      byClass.put(type.javaType(), type);
    }
  }

  /**
   * Describes an object that is no container.
   *
   * @throws IllegalArgumentException if it cannot be saved
   */
  ObjectType of(Object live) {
    if (live instanceof ScriptVariables variables) {
      return variables.type();
    } else if (live instanceof Struct) {
      return gameTypes.get().ofScriptClass(live.getClass());
    } else if (byClass.get(live.getClass()) instanceof ObjectType type) {
      return type;
    }
    throw new IllegalArgumentException(live.getClass() + " is not a part of a game's state");
  }

  /**
   * Returns what tells which of the game's things an object stands for, or null if nothing does.
   */
  @Nullable
  Object identityOf(Object live) {
    return byClass.get(live.getClass()) instanceof ObjectType type && type.identityField() >= 0
        ? type.get(live, type.identityField())
        : null;
  }

  /** Finds a class by its key, if it can stand where another is expected. */
  Optional<ObjectType> find(String key, Class<?> expected) {
    if (Struct.class.isAssignableFrom(expected)) {
      // A struct that is gone, or was renamed, gives its fields to the one that took its place.
      GameTypes game = gameTypes.get();
      return game.struct(key)
          .filter(struct -> expected.isAssignableFrom(struct.javaType()))
          .or(() -> Optional.of(game.ofScriptClass(expected)));
    }
    return byKey.get(key) instanceof ObjectType type && expected.isAssignableFrom(type.javaType())
        ? Optional.of(type)
        : Optional.empty();
  }

  boolean isStruct(String key) {
    return gameTypes.get().struct(key).isPresent();
  }

  /** Returns a constant's key. That is its name if a plug-in holds it as a mere {@code Object}. */
  String keyOf(Enum<?> constant) {
    return byClass.get(constant.getDeclaringClass()) instanceof EnumeratedType type
        ? type.keyOf(constant)
        : constant.name();
  }

  Optional<Enum<?>> constant(String key, Class<?> expected) {
    return byClass.get(expected) instanceof EnumeratedType type ? type.find(key) : Optional.empty();
  }
}
