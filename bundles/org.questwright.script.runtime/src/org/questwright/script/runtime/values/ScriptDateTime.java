package org.questwright.script.runtime.values;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** The script type {@code DateTime}: a moment on the player's clock. */
@ScriptType(value = "DateTime", help = "A date with a time of day.")
@SavedType("ScriptDateTime")
public final class ScriptDateTime {
  @Saved("epochSecond")
  final long epochSecond;

  @Saved("offsetSeconds")
  final int offsetSeconds;

  @Saved("millisecond")
  final int millisecond;

  @Restores
  public ScriptDateTime(long epochSecond, int offsetSeconds, int millisecond) {
    this.millisecond = millisecond;
    this.epochSecond = epochSecond;
    this.offsetSeconds = offsetSeconds;
  }

  /** Returns what stands for no date: its parts are 0, and its raw time is -1. */
  public static ScriptDateTime none() {
    return new ScriptDateTime(-1, 0, 0);
  }

  @ScriptAttribute(help = "The year, with its century.")
  public int getYear() {
    return part(ChronoField.YEAR);
  }

  @ScriptAttribute(help = "The month, from 1 to 12.")
  public int getMonth() {
    return part(ChronoField.MONTH_OF_YEAR);
  }

  @ScriptAttribute(help = "The day, from 1 to 31.")
  public int getDayOfMonth() {
    return part(ChronoField.DAY_OF_MONTH);
  }

  @ScriptAttribute(help = "The hour, from 0 to 23.")
  public int getHour() {
    return part(ChronoField.HOUR_OF_DAY);
  }

  @ScriptAttribute(help = "The minute, from 0 to 59.")
  public int getMinute() {
    return part(ChronoField.MINUTE_OF_HOUR);
  }

  @ScriptAttribute(help = "The second, from 0 to 59.")
  public int getSecond() {
    return part(ChronoField.SECOND_OF_MINUTE);
  }

  @ScriptAttribute(
      available = @Available(since = "3.6.3"),
      help = "The thousandths of the second, from 0 to 999.")
  public int getMillisecond() {
    return millisecond;
  }

  @ScriptAttribute(help = "The seconds since 1970 began. Subtract two to time something.")
  public int getRawTime() {
    return (int) epochSecond;
  }

  private int part(ChronoField field) {
    return epochSecond < 0
        ? 0
        : LocalDateTime.ofEpochSecond(epochSecond + offsetSeconds, 0, ZoneOffset.UTC).get(field);
  }
}
