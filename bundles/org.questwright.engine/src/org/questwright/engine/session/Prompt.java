package org.questwright.engine.session;

/** What a script of a running game waits for the player to do. */
public sealed interface Prompt permits Prompt.Plain, Prompt.Dismissal, OptionPrompt {
  /** The prompts that have no details. */
  enum Plain implements Prompt {
    /** No script waits for the player. */
    NONE,
    /** The player is to work one of the engine's own dialogs, such as that for saving. */
    BUILT_IN_DIALOG
  }

  /** The player is to end a text or a pause, in the ways given. */
  record Dismissal(boolean byClick, boolean byKey) implements Prompt {}
}
