package org.questwright.engine.flow;

import java.util.Map;
import java.util.TreeMap;
import org.questwright.engine.world.World;

/**
 * The numbered timers of {@code SetTimer}. A timer counts down to 1, which means expired, and 0
 * means off.
 */
public final class Timers {
  private final World world;

  public Timers(World world) {
    this.world = world;
  }

  public int get(int timer) {
    return timer < world.timers.length
        ? world.timers[timer]
        : world.moreTimers.getOrDefault(timer, 0);
  }

  public void set(int timer, int ticks) {
    if (timer < world.timers.length) {
      world.timers[timer] = ticks;
    } else if (ticks == 0) {
      world.moreTimers.remove(timer);
    } else {
      world.moreTimers.put(timer, ticks);
    }
  }

  public void tick() {
    for (int timer = 0; timer < world.timers.length; timer++) {
      world.timers[timer] = countDown(world.timers[timer]);
    }
    world.moreTimers.replaceAll((timer, ticks) -> countDown(ticks));
  }

  /** Returns the ticks that are left of each timer that is not off, by number. */
  public Map<Integer, Integer> running() {
    Map<Integer, Integer> running = new TreeMap<>(world.moreTimers);
    for (int timer = 0; timer < world.timers.length; timer++) {
      if (world.timers[timer] != 0) {
        running.put(timer, world.timers[timer]);
      }
    }
    return running;
  }

  private static int countDown(int ticks) {
    return ticks > 1 ? ticks - 1 : ticks;
  }
}
