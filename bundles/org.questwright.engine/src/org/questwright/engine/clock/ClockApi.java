package org.questwright.engine.clock;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.world.World;

/**
 * Tells scripts the time. Without a real clock it runs with the game, from noon on 1 January 2000.
 */
@ScriptApi("DateTime")
public final class ClockApi {
  private static final long START =
      LocalDateTime.of(2000, 1, 1, 12, 0).toEpochSecond(ZoneOffset.UTC);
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
        .map(now -> new ScriptDateTime(now.toEpochSecond(), now.getOffset().getTotalSeconds()))
        .orElseGet(() -> new ScriptDateTime(START + world.ticks / USUAL_TICKS_PER_SECOND, 0));
  }
}
