package org.questwright.engine.script.link;

import org.questwright.engine.script.runtime.Linkage;
import org.questwright.engine.script.runtime.LoopGuard;

/** Defines one short-lived class, which has the same surroundings as a script's. */
final class GuestLoader extends ClassLoader implements Linkage {
  private final Linkage host;

  GuestLoader(Class<?> script) {
    super(script.getClassLoader());
    host = Linkage.of(script);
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
