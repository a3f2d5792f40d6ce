package org.questwright.engine.bindings.library;

import org.questwright.api.script.As;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.script.runtime.ScriptError;

/** Implements the script functions that convert between int and float. */
@ScriptApi
public final class NumberApi {
  /** Where FloatToInt goes from a fraction. */
  @ScriptEnum(value = "RoundDirection", help = "Which whole number a fraction becomes.")
  public static final class RoundDirection {
    @ScriptConstant("eRoundDown")
    public static final int DOWN = 0;

    @ScriptConstant("eRoundNearest")
    public static final int NEAREST = 1;

    @ScriptConstant("eRoundUp")
    public static final int UP = 2;

    private RoundDirection() {}
  }

  @ScriptFunction(help = "Rounds a float to an int. Down means towards minus infinity.")
  public static int floatToInt(
      float value, @As("RoundDirection") @Default("eRoundDown") int direction) {
    double rounded =
        switch (direction) {
          case RoundDirection.DOWN -> Math.floor(value);
          case RoundDirection.UP -> Math.ceil(value);
          case RoundDirection.NEAREST -> Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
          default -> throw new ScriptError("FloatToInt: " + direction + " is no RoundDirection");
        };
    // What does not fit becomes the lowest int, as on the processors that AGS games were made for.
    return rounded <= Integer.MAX_VALUE ? (int) rounded : Integer.MIN_VALUE;
  }

  @ScriptFunction(help = "Converts an int to a float.")
  public static float intToFloat(int value) {
    return value;
  }
}
