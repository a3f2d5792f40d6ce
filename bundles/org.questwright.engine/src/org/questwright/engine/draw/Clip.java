package org.questwright.engine.draw;

/** The part of the frame that a quad may touch. Right and bottom are exclusive. */
public record Clip(int left, int top, int right, int bottom) {
  public static final Clip NONE = new Clip(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

  /** Returns a clip with these edges, which is this one if it has them. */
  public Clip moved(int newLeft, int newTop, int newRight, int newBottom) {
    return left == newLeft && top == newTop && right == newRight && bottom == newBottom
        ? this
        : new Clip(newLeft, newTop, newRight, newBottom);
  }
}
