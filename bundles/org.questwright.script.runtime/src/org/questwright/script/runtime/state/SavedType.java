package org.questwright.script.runtime.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class, record or enum of the engine a part of saved games. The build writes its {@link
 * StateType}, and fails if a field or constant has no {@link Saved} key and is not transient.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface SavedType {
  /** The type's key in saved games. Once it is released, only a migration may change it. */
  String value();

  /**
   * Whether a restore only fills the objects that the running game already has, such as its
   * characters, and never makes one. Any other class needs a constructor without parameters, or one
   * that is marked {@link Restores}.
   */
  boolean inPlace() default false;
}
