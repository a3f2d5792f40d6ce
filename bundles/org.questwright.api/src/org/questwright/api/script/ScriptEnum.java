package org.questwright.api.script;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes the {@link ScriptConstant} fields of a class a script enum, or else macros. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ScriptEnum {
  /** The enum's name in scripts, or empty to define each constant as a macro. */
  String value();

  /** What it is or does, for authors. */
  String help();

  /** The AGS versions and settings under which scripts see it. */
  Available available() default @Available;
}
