package org.questwright.api.script;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class's objects script pointers. A Java superclass with this annotation is the script
 * base type. The class may declare instance members itself, and {@link ScriptApi} classes add more.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ScriptType {
  /** The type's name in scripts. */
  String value();

  /** What it is or does, for authors. */
  String help();

  /** The AGS versions and settings under which scripts see it. */
  Available available() default @Available;

  /**
   * Whether scripts may make one with {@code new}, by its public constructor without parameters.
   */
  boolean creatable() default false;
}
