package org.questwright.engine.jvm;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.questwright.script.runtime.PluginGuard;

/** Links a script's call of a plug-in, so that a failure of the plug-in does not end the game. */
public final class PluginCalls {

  private PluginCalls() {}

  /**
   * The bootstrap method of such a call, which gives 0 or null once the plug-in has failed.
   *
   * @param name is not needed, but the JVM passes it
   */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, String plugin, MethodHandle target)
      throws ReflectiveOperationException {
    Object guard = Linkages.of(caller.lookupClass()).api(PluginGuard.class);
    MethodHandles.Lookup own = MethodHandles.lookup();
    MethodHandle isEnabled =
        own.findVirtual(
            PluginGuard.class, "isEnabled", MethodType.methodType(boolean.class, String.class));
    MethodHandle failed =
        own.findVirtual(
            PluginGuard.class,
            "failed",
            MethodType.methodType(void.class, String.class, Throwable.class));
    MethodHandle recovery =
        MethodHandles.insertArguments(failed, 0, guard, plugin)
            .asType(MethodType.methodType(type.returnType(), Throwable.class));
    return new ConstantCallSite(
        MethodHandles.guardWithTest(
            MethodHandles.insertArguments(isEnabled, 0, guard, plugin),
            MethodHandles.catchException(
                target.asFixedArity().asType(type), Throwable.class, recovery),
            MethodHandles.empty(type)));
  }
}
