package org.questwright.engine.clock;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptType;

/** A moment on the player's clock. */
@ScriptType(value = "DateTime", help = "A date with a time of day.")
public final class ScriptDateTime {
  private final long epochSecond;
  private final int offsetSeconds;

  ScriptDateTime(long epochSecond, int offsetSeconds) {
    this.epochSecond = epochSecond;
    this.offsetSeconds = offsetSeconds;
  }

  @ScriptAttribute(help = "The year, with its century.")
  public int getYear() {
    return local().getYear();
  }

  @ScriptAttribute(help = "The month, from 1 to 12.")
  public int getMonth() {
    return local().getMonthValue();
  }

  @ScriptAttribute(help = "The day, from 1 to 31.")
  public int getDayOfMonth() {
    return local().getDayOfMonth();
  }

  @ScriptAttribute(help = "The hour, from 0 to 23.")
  public int getHour() {
    return local().getHour();
  }

  @ScriptAttribute(help = "The minute, from 0 to 59.")
  public int getMinute() {
    return local().getMinute();
  }

  @ScriptAttribute(help = "The second, from 0 to 59.")
  public int getSecond() {
    return local().getSecond();
  }

  @ScriptAttribute(help = "The seconds since 1970 began. Subtract two to time something.")
  public int getRawTime() {
    return (int) epochSecond;
  }

  private LocalDateTime local() {
    return LocalDateTime.ofEpochSecond(epochSecond + offsetSeconds, 0, ZoneOffset.UTC);
  }
}
