package org.questwright.script.runtime.catalog;

import java.util.Optional;

/**
 * A pointer type of the script API, such as {@code Character}.
 *
 * @param javaClass the class of its objects, by the JVM's internal name ({@code a/b/Outer$Inner})
 * @param base the class of the nearest script type that it extends, named in the same way
 * @param creatable whether scripts may make one with {@code new}
 */
public record ApiType(
    String name,
    String help,
    Availability available,
    String javaClass,
    Optional<String> base,
    boolean creatable) {}
