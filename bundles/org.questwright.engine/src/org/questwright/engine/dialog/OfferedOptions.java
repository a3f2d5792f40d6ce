package org.questwright.engine.dialog;

import java.util.List;
import org.questwright.engine.world.DialogState;
import org.questwright.script.runtime.program.DialogScript;

/**
 * The dialog options that the player may choose from at one moment.
 *
 * @param typing whether there is a line to type into
 */
record OfferedOptions(DialogState dialog, List<DialogScript.Option> options, boolean typing) {
  /** Stands for no option. */
  static final int NONE = 0;

  /** Stands for the typed line. */
  static final int TYPED = -3053;
}
