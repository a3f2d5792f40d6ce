package org.questwright.media.font.outline;

/** A point of an outline, in font units or in 64ths of a pixel. The y axis points up. */
public record OutlinePoint(int x, int y, Kind kind) {
  /** Whether the outline passes through a point, or is a curve that the point controls. */
  public enum Kind {
    ON_CURVE,
    QUADRATIC,
    CUBIC
  }

  public boolean isControl() {
    return kind != Kind.ON_CURVE;
  }

  /** Returns a point of the same kind in another place. */
  public OutlinePoint at(int newX, int newY) {
    return new OutlinePoint(newX, newY, kind);
  }
}
