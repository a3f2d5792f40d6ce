package org.questwright.engine.api;

import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.world.MotionRules;

/** Reads the styles of a walk or move. From AGS 3.6.2 on, a bad one does not stop the game. */
public final class MoveStyles {
  private final MotionRules rules;
  private final ScriptWarnings warnings;

  public MoveStyles(MotionRules rules, ScriptWarnings warnings) {
    this.rules = rules;
    this.warnings = warnings;
  }

  boolean blocks(int style) {
    return isForgiven(style, Styles.Blocks.BLOCK, Styles.Blocks.NO_BLOCK, "eBlock")
        || Styles.blocks(style);
  }

  boolean anywhere(int where) {
    return isForgiven(where, Styles.Where.ANYWHERE, Styles.Where.WALKABLE_AREAS, "eAnywhere")
        || Styles.anywhere(where);
  }

  private boolean isForgiven(int value, int yes, int no, String substitute) {
    boolean forgiven =
        rules.ignoresAbsentWalkers && value != yes && value != no && value != 0 && value != 1;
    if (forgiven) {
      warnings.warn(value + " is no style of a move, and counts as " + substitute);
    }
    return forgiven;
  }
}
