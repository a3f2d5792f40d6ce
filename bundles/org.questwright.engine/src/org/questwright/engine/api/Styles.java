package org.questwright.engine.api;

import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.engine.script.ScriptError;

/** The enums that say how characters and objects act. */
public final class Styles {

  /** Whether the script waits until the action is over. */
  @ScriptEnum(value = "BlockingStyle", help = "Whether the script waits until the action is over.")
  public static final class Blocks {
    @ScriptConstant("eBlock")
    public static final int BLOCK = 919;

    @ScriptConstant("eNoBlock")
    public static final int NO_BLOCK = 920;

    private Blocks() {}
  }

  /** Which way an animation runs through its frames. */
  @ScriptEnum(value = "Direction", help = "Which way an animation runs through its frames.")
  public static final class Direction {
    @ScriptConstant("eForwards")
    public static final int FORWARDS = 1062;

    @ScriptConstant("eBackwards")
    public static final int BACKWARDS = 1063;

    private Direction() {}
  }

  /** Whether a walk keeps to the walkable areas. */
  @ScriptEnum(value = "WalkWhere", help = "Whether a walk keeps to the walkable areas.")
  public static final class Where {
    @ScriptConstant("eAnywhere")
    public static final int ANYWHERE = 304;

    @ScriptConstant("eWalkableAreas")
    public static final int WALKABLE_AREAS = 305;

    private Where() {}
  }

  /** Whether something plays once or over and over. */
  @ScriptEnum(value = "RepeatStyle", help = "Whether something plays once or over and over.")
  public static final class Repeat {
    @ScriptConstant("eOnce")
    public static final int ONCE = 0;

    @ScriptConstant("eRepeat")
    public static final int REPEAT = 1;

    private Repeat() {}
  }

  private Styles() {}

  public static boolean blocks(int style) {
    return either("BlockingStyle", style, Blocks.BLOCK, Blocks.NO_BLOCK);
  }

  public static boolean backwards(int direction) {
    return either("Direction", direction, Direction.BACKWARDS, Direction.FORWARDS);
  }

  static boolean anywhere(int where) {
    return either("WalkWhere", where, Where.ANYWHERE, Where.WALKABLE_AREAS);
  }

  /** Old scripts pass 1 and 0 in place of the two constants. */
  private static boolean either(String type, int value, int yes, int no) {
    if (value != yes && value != no && value != 0 && value != 1) {
      throw new ScriptError(value + " is no " + type);
    }
    return value == yes || value == 1;
  }
}
