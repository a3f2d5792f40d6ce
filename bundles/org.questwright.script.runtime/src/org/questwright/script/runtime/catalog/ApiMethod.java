package org.questwright.script.runtime.catalog;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.This;

/**
 * A Java method that scripts call, as a function or to get or set an attribute.
 *
 * @param plugin the id of the engine plug-in that has it, or empty
 */
public record ApiMethod(Method method, Receiver receiver, String plugin) {
  /** How the object before the dot reaches the method. */
  public enum Receiver {
    /** There is none: the member is static or global. */
    NONE,
    /** The method is called on it. */
    SELF,
    /** It is the first argument. */
    ARGUMENT
  }

  static ApiMethod of(Method method, String plugin) {
    if (!Modifier.isPublic(method.getModifiers())
        || !Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
      throw new IllegalArgumentException(method + " and its class must be public");
    }
    if (method.getParameterCount() > 0
        && method.getParameters()[0].isAnnotationPresent(This.class)) {
      return new ApiMethod(method, Receiver.ARGUMENT, plugin);
    }
    boolean ofService = method.getDeclaringClass().isAnnotationPresent(ScriptApi.class);
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    return new ApiMethod(method, ofService || isStatic ? Receiver.NONE : Receiver.SELF, plugin);
  }

  /** Tells whether a script may pass null, rather than be stopped for it. */
  public static boolean acceptsNull(Parameter parameter) {
    return parameter.isAnnotationPresent(AcceptsNull.class)
        || parameter.isAnnotationPresent(Default.class);
  }

  /** Returns the parameters that scripts pass, without the receiver and a variadic tail. */
  public List<Parameter> parameters() {
    List<Parameter> all = List.of(method.getParameters());
    return all.subList(receiver == Receiver.ARGUMENT ? 1 : 0, all.size() - (isVariadic() ? 1 : 0));
  }

  public boolean isVariadic() {
    return method.isVarArgs();
  }

  /** Tells whether it has code. Otherwise it is only declared, and a call fails. */
  public boolean isBuilt() {
    return !Modifier.isNative(method.getModifiers());
  }

  /** Tells whether it is called on the game's one object of its class. */
  public boolean needsService() {
    return receiver != Receiver.SELF && !Modifier.isStatic(method.getModifiers());
  }
}
