package org.questwright.script.runtime.catalog;

import java.util.List;

/**
 * A Java method that scripts call, as a function or to get or set an attribute.
 *
 * @param parameters those that scripts pass, without the receiver and a variadic tail
 * @param isBuilt whether it has code. Otherwise it is only declared, and a call fails
 * @param plugin the id of the engine plug-in that has it, or empty
 */
public record ApiMethod(
    JavaMethod target,
    Receiver receiver,
    ApiValueType result,
    List<ApiParameter> parameters,
    boolean isVariadic,
    boolean isBuilt,
    String plugin) {
  /** How the object before the dot reaches the method. */
  public enum Receiver {
    /** There is none: the member is static or global. */
    NONE,
    /** The method is called on it. */
    SELF,
    /** It is the first argument. */
    ARGUMENT
  }

  /** Tells whether it is called on the game's one object of its class. */
  public boolean needsService() {
    return receiver != Receiver.SELF && !target.isStatic();
  }

  /** Returns the JVM's internal name of the class of a receiver that is the first argument. */
  public String receiverClass() {
    String descriptor = target.descriptor();
    return descriptor.substring("(L".length(), descriptor.indexOf(';'));
  }
}
