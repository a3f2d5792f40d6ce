package org.questwright.api.script;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a {@code public static final int} of a {@link ScriptEnum} class. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface ScriptConstant {
  /** The name in scripts, if it is not the field's. */
  String value() default "";

  /** The AGS versions and settings under which scripts see it. */
  Available available() default @Available;
}
