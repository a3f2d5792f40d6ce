package org.questwright.pathfinding;

/**
 * A leg of a walk as it goes across, or down. Directions are not exact, so a walker may arrive on
 * one axis while it still has some way to go on the other.
 *
 * @param velocity its part of the leg's {@link Velocity}
 * @param arrived whether the walker had come to its end before this step
 */
public record Axis(int start, int end, int velocity, boolean arrived) {
  /**
   * Returns where a step leads, which may be past the end. Parts of a unit are cut off.
   *
   * @param hurries whether this axis goes at full speed once the longer one has arrived
   */
  public int position(double step, Axis other, boolean hurries) {
    if (!hurries || !other.arrived || Math.abs(velocity) >= Math.abs(other.velocity)) {
      return start + covered(velocity, step);
    }
    float arrival = (float) ((other.end - other.start) / Velocity.units(other.velocity));
    int fullSpeed = Math.round(new Velocity(velocity, other.velocity).length() * Velocity.ONE);
    return start
        + covered(velocity, arrival)
        + covered(Integer.signum(velocity) * fullSpeed, (float) step - arrival);
  }

  /**
   * Returns how far short of the end is far enough before AGS 3.6.1. That spares a walker who is
   * slower than a unit a step some of its walking on the spot.
   */
  public int slack(Axis other) {
    if (!other.arrived || Math.abs(velocity) >= Velocity.ONE) {
      return 0;
    }
    return other.velocity >= -Velocity.ONE && other.velocity < Velocity.ONE ? 2 : 3;
  }

  public boolean isReached(int position, int slack) {
    return Integer.signum(velocity) * ((long) end - position) <= slack;
  }

  /** Keeps a position from passing the end. */
  public int limit(int position) {
    return velocity != 0 && isReached(position, 0) ? end : position;
  }

  /** Returns the share of a step, from one position to another, that lies past the end. */
  public float unused(int from, int to) {
    return from == to ? 0 : 1 - (float) (end - from) / (to - from);
  }

  private static int covered(int velocity, double steps) {
    return (int) (Velocity.units(velocity) * steps);
  }
}
