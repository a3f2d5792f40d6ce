package org.questwright.script.runtime;

/** Gives a compiled class, as it is initialised, the objects of the game that it belongs to. */
public interface Linkage {

  Object api(Class<?> type);

  /**
   * Returns a thing that scripts name.
   *
   * @param kind the name of a {@code ThingKind}
   */
  Object thing(String kind, int number, int owner);

  LoopGuard loops();
}
