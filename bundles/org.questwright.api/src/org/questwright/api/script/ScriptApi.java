package org.questwright.api.script;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose public methods implement a part of the API. Each running game has one object
 * of it. A method whose first parameter is {@link This} is an instance member, and any other is
 * static or global.
 *
 * <p>Script types map to Java as {@code int}, {@code boolean}, {@code char}, {@code float}, {@code
 * String}, {@code TextBuffer} for a writable old-style string, {@link ScriptType} classes, and
 * arrays of those. A last parameter {@code Object...} makes a function variadic.
 *
 * <p>A {@code native} method is declared but not built: scripts that use it compile, and fail with
 * its name if they call it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ScriptApi {
  /** The script type that gets the members, or empty for global functions and variables. */
  String value() default "";
}
