package org.questwright.api.script;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a method a script function. Its parameter names are the ones that authors see. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ScriptFunction {
  /** The name in scripts, if it is not the method's name with a capital. */
  String name() default "";

  /** What it is or does, for authors. */
  String help();

  /** Whether every call runs the game loop, which repeatedly_execute_always must not. */
  boolean blocks() default false;

  /** The AGS versions and settings under which scripts see it. */
  Available available() default @Available;
}
