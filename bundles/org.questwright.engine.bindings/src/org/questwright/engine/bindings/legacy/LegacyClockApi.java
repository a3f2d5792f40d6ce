package org.questwright.engine.bindings.legacy;

import org.questwright.api.script.Available;
import org.questwright.api.script.Available.Legacy;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.bindings.system.ClockApi;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.values.ScriptDateTime;

/** Implements the obsolete time functions of scripts. */
@ScriptApi
public final class LegacyClockApi {
  private final ClockApi clock;

  public LegacyClockApi(ClockApi clock) {
    this.clock = clock;
  }

  @ScriptFunction(
      help = "Returns the hour for 1, then the minute, second, day, month, and the year for 6.",
      available = @Available(legacy = Legacy.OBJECTS))
  public int getTime(int whichValue) {
    ScriptDateTime now = clock.getNow();
    return switch (Require.range("the part of the time", whichValue, 1, 6)) {
      case 1 -> now.getHour();
      case 2 -> now.getMinute();
      case 3 -> now.getSecond();
      case 4 -> now.getDayOfMonth();
      case 5 -> now.getMonth();
      default -> now.getYear();
    };
  }

  @ScriptFunction(help = "Use DateTime.RawTime.", available = @Available(legacy = Legacy.OBJECTS))
  public int getRawTime() {
    return clock.getNow().getRawTime();
  }
}
