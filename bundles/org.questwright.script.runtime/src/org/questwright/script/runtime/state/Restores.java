package org.questwright.script.runtime.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the constructor with which a restore makes the objects of a {@link SavedType}. A parameter
 * takes the saved value of the field that has its name, or else the service of its type.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.CONSTRUCTOR)
public @interface Restores {}
