package org.questwright.script.runtime;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Links a script's call of a plug-in, so that a failure of the plug-in does not end the game. */
public final class PluginCalls {
  /** Knows which of a game's plug-ins have failed. */
  public interface Guard {
    boolean isEnabled(String plugin);

    /** Disables a plug-in, or throws if the fault is not its own. */
    void failed(String plugin, Throwable thrown);
  }

  private PluginCalls() {}

  /**
   * The bootstrap method of such a call, which gives 0 or null once the plug-in has failed.
   *
   * @param name is not needed, but the JVM passes it
   */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, String plugin, MethodHandle target)
      throws ReflectiveOperationException {
    Object guard = Linkage.of(caller.lookupClass()).api(Guard.class);
    MethodHandles.Lookup own = MethodHandles.lookup();
    MethodHandle isEnabled =
        own.findVirtual(
            Guard.class, "isEnabled", MethodType.methodType(boolean.class, String.class));
    MethodHandle failed =
        own.findVirtual(
            Guard.class,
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
