package org.questwright.script.runtime.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a field or enum constant of a {@link SavedType} its key in saved games. The field cannot be
 * private, unless it is a record's. If it is final, a restore fills the object that it holds.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Saved {
  /** The key. Once it is released, only a migration may change it. */
  String value();

  /**
   * Whether this final field tells which of the game's things the object stands for. Saved objects
   * are then paired with live ones by it, and not by their places in a list.
   */
  boolean identity() default false;
}
