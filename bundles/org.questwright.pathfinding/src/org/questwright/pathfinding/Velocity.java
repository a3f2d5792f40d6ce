package org.questwright.pathfinding;

/** How far one step leads, in 65536ths of a unit. */
public record Velocity(int x, int y) {
  /** A whole unit. */
  public static final int ONE = 1 << 16;

  /** Returns the length of a step in units, as precisely as AGS keeps it. */
  public float length() {
    float dx = (float) units(x);
    float dy = (float) units(y);
    return (float) Math.sqrt(dx * dx + dy * dy);
  }

  public static double units(int parts) {
    return (double) parts / ONE;
  }
}
