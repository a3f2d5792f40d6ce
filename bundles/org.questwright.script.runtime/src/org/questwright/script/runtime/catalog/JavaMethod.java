package org.questwright.script.runtime.catalog;

/**
 * All that an instruction of the JVM needs to call a method.
 *
 * @param owner the declaring class, by the JVM's internal name
 * @param descriptor the JVM's descriptor of the parameters and the result, such as {@code (II)V}
 */
public record JavaMethod(
    String owner, String name, String descriptor, boolean isStatic, boolean isInInterface) {}
