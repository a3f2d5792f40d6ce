package org.questwright.api.script;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a getter {@code getX} a script attribute, or a global variable. With an {@code int}
 * parameter it is indexed. It is writable if the class has {@code setX}, with the same parameters
 * and then the value.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ScriptAttribute {
  /** The name in scripts, if it is not {@code X}. */
  String name() default "";

  /** What it is or does, for authors. */
  String help();

  /** The AGS versions and settings under which scripts see it. */
  Available available() default @Available;
}
