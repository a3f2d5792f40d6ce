package org.questwright.pathfinding;

import java.util.stream.IntStream;

/**
 * A walker's speeds, which give its velocity in each direction. As in AGS, a direction is one of
 * 512, so a walk strays a little from its line.
 *
 * @param speedX how far a horizontal step leads, in 65536ths of a cell of the grid
 * @param speedY how far a vertical step leads
 */
public record WalkSpeeds(int speedX, int speedY, MaskScale grid) {
  private static final int RIGHT_ANGLE = 128;
  private static final int[] SINES =
      IntStream.rangeClosed(0, RIGHT_ANGLE).map(i -> parts(StrictMath.sin(radians(i)))).toArray();
  private static final int[] TANGENTS =
      IntStream.range(0, RIGHT_ANGLE).map(i -> parts(StrictMath.tan(radians(i)))).toArray();

  /** Reads the speeds that a script gives, in which a negative number divides. */
  public static WalkSpeeds of(int speedX, int speedY, MaskScale grid) {
    return new WalkSpeeds(speed(speedX), speed(speedY), grid);
  }

  public Velocity along(Point from, Point to) {
    long dx = (long) to.x() - from.x();
    long dy = (long) to.y() - from.y();
    long x = speedX;
    long y = speedY;
    if (dx != 0 && dy != 0) {
      long speed = speedAt(parts(Math.abs(dx) / ((double) Math.abs(dx) + Math.abs(dy))));
      int angle = angle(parts(Math.abs((double) dy / dx)));
      x = speed * SINES[RIGHT_ANGLE - angle] / Velocity.ONE;
      y = speed * SINES[angle] / Velocity.ONE;
    }
    return new Velocity(Long.signum(dx) * inUnits(x), Long.signum(dy) * inUnits(y));
  }

  /** Mixes the two speeds by the share of a way that leads across. */
  private long speedAt(long share) {
    long towardsFaster = speedX > speedY ? share : Velocity.ONE - share;
    return Math.min(speedX, speedY) + towardsFaster * Math.abs(speedX - speedY) / Velocity.ONE;
  }

  /**
   * Returns the last angle that a binary search tries, which may be on either side of the slope.
   */
  private static int angle(int slope) {
    int low = 0;
    int high = RIGHT_ANGLE - 1;
    int angle;
    do {
      angle = (low + high) / 2;
      if (TANGENTS[angle] < slope) {
        low = angle + 1;
      } else {
        high = angle - 1;
      }
    } while (low <= high && TANGENTS[angle] != slope);
    return angle;
  }

  private int inUnits(long parts) {
    return (int) Math.min(Integer.MAX_VALUE, parts * grid.cellSize() / grid.unitSize());
  }

  private static int speed(int setting) {
    return setting < 0
        ? (int) (Velocity.ONE / -(long) setting)
        : Math.min(Short.MAX_VALUE, setting) * Velocity.ONE;
  }

  private static double radians(int angle) {
    return angle * Math.PI / (2 * RIGHT_ANGLE);
  }

  private static int parts(double value) {
    return (int) Math.min(Integer.MAX_VALUE, Math.round(value * Velocity.ONE));
  }
}
