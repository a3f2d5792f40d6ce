package org.questwright.engine.jvm;

import org.questwright.script.runtime.Linkage;
import org.questwright.script.runtime.LoopGuard;

/** Defines one short-lived class, which has the same surroundings as a script's. */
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
