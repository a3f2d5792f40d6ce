package org.questwright.api.script;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which games see a part of the API. To the others, its name is free for their own use. */
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Available {
  /** The strict-mode setting that hides an outdated member. */
  enum Legacy {
    NO,
    OBJECTS,
    STRINGS,
    AUDIO
  }

  /** The first API level that has it. */
  String since() default "0";

  /**
   * The first compatibility level that hides it, or empty. A later member of its name also does.
   */
  String until() default "";

  Legacy legacy() default Legacy.NO;
}
