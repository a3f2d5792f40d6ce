package org.questwright.script.runtime.catalog;

import java.util.Optional;

/**
 * A parameter that scripts pass to a function or an attribute of the script API.
 *
 * @param defaultValue what an optional one is if left out: a number or the name of a constant
 * @param acceptsNull whether a script may pass null, rather than be stopped for it
 */
public record ApiParameter(
    String name, ApiValueType type, Optional<String> defaultValue, boolean acceptsNull) {}
