package org.questwright.engine.jvm;

import org.questwright.script.runtime.Linkage;
import org.questwright.script.runtime.LoopGuard;

/**
 * The class loader of one compiled expression of a debugger or test. It sees the same classes as
 * the game's scripts.
 */
final class ExpressionLoader extends ClassLoader implements Linkage {
  private final Linkage host;

  ExpressionLoader(Class<?> script) {
    super(script.getClassLoader());
    host = Linkages.of(script);
  }

  Class<?> define(byte[] classFile) {
    return defineClass(null, classFile, 0, classFile.length);
  }

  @Override
  public Object api(Class<?> type) {
    return host.api(type);
  }

  @Override
  public Object thing(String kind, int number, int owner) {
    return host.thing(kind, number, owner);
  }

  @Override
  public LoopGuard loops() {
    return host.loops();
  }
}
