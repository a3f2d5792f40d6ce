package org.questwright.engine.world;

import java.util.List;
import java.util.function.IntSupplier;
import org.questwright.script.runtime.program.DialogScript;

/** What a script waits for the player to do. */
public sealed interface InputWait {
  /** To end a text or a pause. */
  record Dismissal(boolean byClick, boolean byKey) implements InputWait {}

  /**
   * To choose one of a dialog's options.
   *
   * @param shown their picture
   * @param steered whether a script decides, from tick to tick, which option is marked
   * @param pointedAt gives the number of the option under the mouse, or else of that marked one
   */
  record Choice(
      DialogState dialog,
      List<DialogScript.Option> options,
      boolean typing,
      OverlayState shown,
      boolean steered,
      IntSupplier pointedAt)
      implements InputWait {}

  /** To work one of the engine's own dialogs. */
  record Form(GuiState gui) implements InputWait {}
}
