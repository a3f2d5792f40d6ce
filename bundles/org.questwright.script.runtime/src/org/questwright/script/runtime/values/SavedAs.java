package org.questwright.script.runtime.values;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Gives the name that a class has in saved games, where that is not its own. */
@Retention(RetentionPolicy.RUNTIME)
public @interface SavedAs {
  String value();
}
