package org.questwright.media.font.outline;

/**
 * Turns font units into 64ths of a pixel. The arithmetic is fixed-point, since a result that is a
 * 64th off can round to another pixel than it does in AGS.
 *
 * @param factor with 16 bits of fraction
 */
public record Scale(long factor) {
  /** The length of a pixel in scaled units. */
  public static final int PIXEL = 64;

  private static final int ONE = 1 << 16;

  /** Returns the scale at which the em square is {@code size} pixels high. */
  public static Scale of(int size, int unitsPerEm) {
    return new Scale(((long) size * PIXEL * ONE + unitsPerEm / 2) / unitsPerEm);
  }

  public int apply(int units) {
    return divide(units * factor, ONE);
  }

  /** Rounds a scaled length to a whole number of pixels, still in scaled units. */
  public static int round(int scaled) {
    return scaled + PIXEL / 2 & -PIXEL;
  }

  /** Returns the whole pixels in a scaled length, rounded down. */
  public static int floorPixels(int scaled) {
    return Math.floorDiv(scaled, PIXEL);
  }

  /** Returns the whole pixels in a scaled length, rounded up. */
  public static int ceilPixels(int scaled) {
    return -Math.floorDiv(-scaled, PIXEL);
  }

  /** Divides, and rounds halves away from zero. */
  public static int divide(long dividend, long divisor) {
    long quotient = (Math.abs(dividend) + Math.abs(divisor) / 2) / Math.abs(divisor);
    return (int) (dividend < 0 == divisor < 0 ? quotient : -quotient);
  }
}
