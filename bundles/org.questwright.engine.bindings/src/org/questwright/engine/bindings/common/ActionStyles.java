package org.questwright.engine.bindings.common;

import org.questwright.engine.flow.ScriptWarnings;

/**
 * Reads the {@link Styles} that a script passes for a move or an animation, such as blocking or
 * not. A bad value gets a warning.
 */
public final class ActionStyles {
  private final ScriptWarnings warnings;

  public ActionStyles(ScriptWarnings warnings) {
    this.warnings = warnings;
  }

  public boolean blocks(int style) {
    return isOtherThan(Styles.Blocks.NO_BLOCK, style, Styles.Blocks.BLOCK, "eBlock");
  }

  public boolean backwards(int direction) {
    return isOtherThan(
        Styles.Direction.FORWARDS, direction, Styles.Direction.BACKWARDS, "eBackwards");
  }

  public boolean anywhere(int where) {
    return isOtherThan(Styles.Where.WALKABLE_AREAS, where, Styles.Where.ANYWHERE, "eAnywhere");
  }

  /** Old scripts pass 0 and 1 in place of the two constants. */
  private boolean isOtherThan(int no, int value, int yes, String nameOfYes) {
    boolean other = value != no && value != 0;
    if (other && value != yes && value != 1) {
      warnings.warn("the style " + value + " does not fit here, and counts as " + nameOfYes);
    }
    return other;
  }
}
