package org.questwright.engine.bindings.common;

import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** Declares the script enums that say how characters and objects move and animate. */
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
}
