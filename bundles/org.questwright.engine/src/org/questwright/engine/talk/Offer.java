package org.questwright.engine.talk;

import java.util.List;
import org.questwright.engine.script.DialogScript;
import org.questwright.engine.world.DialogState;

/**
 * What the player may choose from.
 *
 * @param typing whether there is a line to type into
 */
record Offer(DialogState dialog, List<DialogScript.Option> options, boolean typing) {
  /** Stands for no option. */
  static final int NONE = 0;

  /** Stands for the typed line. */
  static final int TYPED = -3053;
}
