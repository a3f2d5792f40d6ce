package org.questwright.engine.bindings.system;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.Storage;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.values.ScriptDateTime;

/**
 * Tells scripts the time. Without a real clock it runs with the game, from noon on 1 January 2000.
 */
@ScriptApi("DateTime")
public final class ClockApi {
  private static final long START = Storage.TIMELESS.getEpochSecond();
  private static final int USUAL_TICKS_PER_SECOND = 40;

  private final World world;
  private final Frontend frontend;

  public ClockApi(World world, Frontend frontend) {
    this.world = world;
    this.frontend = frontend;
  }

  @ScriptAttribute(help = "The date and time on the player's clock.")
  public ScriptDateTime getNow() {
    return frontend
        .wallClock()
        .map(
            now ->
                new ScriptDateTime(
                    now.toEpochSecond(),
                    now.getOffset().getTotalSeconds(),
                    now.get(ChronoField.MILLI_OF_SECOND)))
        .orElseGet(
            () ->
                new ScriptDateTime(
                    START + world.ticks / USUAL_TICKS_PER_SECOND,
                    0,
                    world.ticks % USUAL_TICKS_PER_SECOND * 1000 / USUAL_TICKS_PER_SECOND));
  }

  @ScriptFunction(
      help =
          "Returns a local date from 1970 to 2037. For any other, all parts are 0 and RawTime is"
              + " -1.",
      available = @Available(since = "3.6.2"))
  public ScriptDateTime createFromDate(
      int year,
      int month,
      int day,
      @Default("0") int hour,
      @Default("0") int minute,
      @Default("0") int second) {
    if (year < 1970 || year > 2037 || day < 1 || day > 31) {
      return ScriptDateTime.none();
    }
    try {
      // As in AGS, a day that its month does not have runs over into the next.
      return at(
          LocalDateTime.of(year, month, 1, hour, minute, second)
              .plusDays(day - 1L)
              .atZone(zone())
              .toInstant());
    } catch (DateTimeException outOfRange) {
      return ScriptDateTime.none();
    }
  }

  @ScriptFunction(
      help = "Returns the date that has this RawTime.",
      available = @Available(since = "3.6.2"))
  public ScriptDateTime createFromRawTime(int rawTime) {
    return at(Instant.ofEpochSecond(rawTime));
  }

  /** Returns a moment as the player's clock shows it. */
  public ScriptDateTime at(Instant moment) {
    return moment.isBefore(Instant.EPOCH)
        ? ScriptDateTime.none()
        : new ScriptDateTime(
            moment.getEpochSecond(), zone().getRules().getOffset(moment).getTotalSeconds(), 0);
  }

  private ZoneId zone() {
    return frontend.wallClock().map(ZonedDateTime::getZone).orElse(ZoneOffset.UTC);
  }
}
