package org.questwright.script.runtime.catalog;

import java.util.Optional;

/**
 * A function or attribute of the script API.
 *
 * @param owner the script type that has it, or empty if it is global
 * @param method the function, or the attribute's getter
 */
public record ApiMember(
    Kind kind,
    String owner,
    String name,
    String help,
    Availability available,
    ApiMethod method,
    Optional<ApiMethod> setter) {
  /** How scripts use a member. */
  public enum Kind {
    FUNCTION,
    /** A function that runs the game loop until it is done. */
    BLOCKING_FUNCTION,
    ATTRIBUTE
  }

  /** Returns its name as the manual lists it: {@code Character.Walk} or {@code Wait}. */
  public String fullName() {
    return owner.isEmpty() ? name : owner + "." + name;
  }

  /** Tells whether it serves only translated code, such as that of dialogs. */
  public boolean isHidden() {
    return name.startsWith("_");
  }

  /** Tells whether all of it has code. */
  public boolean isBuilt() {
    return method.isBuilt() && setter.map(ApiMethod::isBuilt).orElse(true);
  }
}
