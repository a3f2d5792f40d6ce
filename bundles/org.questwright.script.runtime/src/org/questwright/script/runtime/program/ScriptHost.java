package org.questwright.script.runtime.program;

/** What compiled scripts need from the game that they run in. */
public interface ScriptHost {
  /** The kinds of thing that scripts name directly, such as cEgo or oDoor. */
  enum ThingKind {
    CHARACTER,
    INVENTORY_ITEM,
    GUI,
    CONTROL,
    DIALOG,
    AUDIO_CLIP,
    OBJECT,
    HOTSPOT
  }

  /** Returns this game's one object of a {@code ScriptApi} class. */
  <T> T api(Class<T> type);

  /**
   * Returns a thing, which is the same object for the whole run. An object or hotspot stands for
   * whichever has that number in the current room, as in AGS.
   *
   * @param owner the number of a control's GUI, and otherwise 0
   */
  Object thing(ThingKind kind, int number, int owner);
}
