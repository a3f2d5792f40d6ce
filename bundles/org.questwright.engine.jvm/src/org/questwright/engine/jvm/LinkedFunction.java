package org.questwright.engine.jvm;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Casts;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.program.EntryPoint;

/**
 * Calls a compiled function for the engine. It stays the same object when its script is replaced.
 */
final class LinkedFunction implements EntryPoint {
  private final CallDispatcher callDispatcher;
  private @Nullable Method method;
  private Class<?>[] parameters = {};
  private @Nullable MethodHandle handle;

  LinkedFunction(Method method, CallDispatcher callDispatcher) {
    this.callDispatcher = callDispatcher;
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
      passed[i] = fit(i < arguments.length ? arguments[i] : null, parameters[i]);
    }
    MethodHandle known = handle;
    if (known == null) {
      known = spread(target);
      handle = known;
    }
    return callDispatcher.make(known, passed);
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

  /**
   * AGS does not look at a handler's parameters, so one of the wrong type is harmless unless it is
   * used. A number keeps its bits, and a pointer to something else is null.
   */
  private static @Nullable Object fit(@Nullable Object argument, Class<?> wanted) {
    if (wanted == int.class) {
      return Casts.bits(argument);
    } else if (wanted == float.class) {
      return Float.intBitsToFloat(Casts.bits(argument));
    } else if (wanted == TextBuffer.class && argument instanceof String text) {
      return TextBuffer.of(text);
    }
    return wanted.isInstance(argument) ? argument : null;
  }
}
