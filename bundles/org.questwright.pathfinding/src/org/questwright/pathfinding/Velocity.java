package org.questwright.pathfinding;

/** How far one step leads, in 65536ths of a unit. */
public record Velocity(int x, int y) {
  /** A whole unit. */
  public static final int ONE = 1 << 16;

  /** Returns the length of a step in units, as precisely as AGS keeps it. */
  public float length() {
    float across = (float) units(x);
    float down = (float) units(y);
    return (float) Math.sqrt(across * across + down * down);
  }

  public static double units(int parts) {
    return (double) parts / ONE;
  }
}
