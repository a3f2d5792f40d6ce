package org.questwright.render;

/** The part of the frame that a quad may touch. Right and bottom are exclusive. */
public record ClipRect(int left, int top, int right, int bottom) {
  public static final ClipRect NONE = new ClipRect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

  /** Returns a clip with these edges, which is this one if it has them. */
  public ClipRect moved(int newLeft, int newTop, int newRight, int newBottom) {
    return left == newLeft && top == newTop && right == newRight && bottom == newBottom
        ? this
        : new ClipRect(newLeft, newTop, newRight, newBottom);
  }
}
