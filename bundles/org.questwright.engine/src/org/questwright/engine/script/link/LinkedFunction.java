package org.questwright.engine.script.link;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.EntryPoint;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.script.runtime.LoopGuard;
import org.questwright.engine.script.runtime.TextBuffer;

/** Calls a compiled function for the engine. */
final class LinkedFunction implements EntryPoint {
  private final Method method;
  private final Class<?>[] parameters;
  private final LoopGuard loops;
  private final Failures failures;
  private @Nullable MethodHandle handle;

  LinkedFunction(Method method, LoopGuard loops, Failures failures) {
    this.method = method;
    this.parameters = method.getParameterTypes();
    this.loops = loops;
    this.failures = failures;
  }

  @Override
  public int parameterCount() {
    return parameters.length;
  }

  @Override
  public @Nullable Object call(@Nullable Object... arguments) {
    @Nullable Object[] passed = new @Nullable Object[parameters.length];
    for (int i = 0; i < passed.length; i++) {
      passed[i] = fit(i < arguments.length ? arguments[i] : null, i);
    }
    long outerCount = loops.restart();
    try {
      return handle().invokeExact(passed);
    } catch (Throwable thrown) {
      throw failures.explain(thrown);
    } finally {
      loops.resume(outerCount);
    }
  }

  private MethodHandle handle() throws IllegalAccessException {
    MethodHandle known = handle;
    if (known == null) {
      known =
          MethodHandles.publicLookup()
              .unreflect(method)
              .asType(MethodType.genericMethodType(parameters.length))
              .asSpreader(Object[].class, parameters.length);
      handle = known;
    }
    return known;
  }

  private @Nullable Object fit(@Nullable Object argument, int index) {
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
            + method.getName()
            + " has the wrong type for this event",
        failures.startOf(method));
  }
}
