package org.questwright.engine.script.link;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.EntryPoint;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.script.runtime.TextBuffer;

/**
 * Calls a compiled function for the engine. It stays the same object when its script is replaced.
 */
final class LinkedFunction implements EntryPoint {
  private final Calls calls;
  private @Nullable Method method;
  private Class<?>[] parameters = {};
  private @Nullable MethodHandle handle;

  LinkedFunction(Method method, Calls calls) {
    this.calls = calls;
    bind(method);
  }

  /** Stands for another method from now on, or for none if the function is gone. */
  void bind(@Nullable Method next) {
    method = next;
    parameters = next == null ? new Class<?>[0] : next.getParameterTypes();
    handle = null;
  }

  @Override
  public int parameterCount() {
    return parameters.length;
  }

  @Override
  public @Nullable Object call(@Nullable Object... arguments) {
    Method target = method;
    if (target == null) {
      return null;
    }
    @Nullable Object[] passed = new @Nullable Object[parameters.length];
    for (int i = 0; i < passed.length; i++) {
      passed[i] = fit(target, i < arguments.length ? arguments[i] : null, i);
    }
    MethodHandle known = handle;
    if (known == null) {
      known = spread(target);
      handle = known;
    }
    return calls.make(known, passed);
  }

  private static MethodHandle spread(Method method) {
    int count = method.getParameterCount();
    try {
      return MethodHandles.publicLookup()
          .unreflect(method)
          .asType(MethodType.genericMethodType(count))
          .asSpreader(Object[].class, count);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private @Nullable Object fit(Method target, @Nullable Object argument, int index) {
    Class<?> wanted = parameters[index];
    if (wanted == int.class && (argument == null || argument instanceof Boolean)) {
      return Boolean.TRUE.equals(argument) ? 1 : 0;
    }
    if (wanted == float.class && argument == null) {
      return 0f;
    }
    if (wanted == TextBuffer.class && argument instanceof String text) {
      return TextBuffer.of(text);
    }
    if (argument == null
        || MethodType.methodType(wanted).wrap().returnType().isInstance(argument)) {
      return argument;
    }
    throw new ScriptError(
        "parameter "
            + (index + 1)
            + " of "
            + target.getName()
            + " has the wrong type for this event",
        calls.failures().startOf(target));
  }
}
