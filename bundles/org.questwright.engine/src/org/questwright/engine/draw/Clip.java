package org.questwright.engine.draw;

/** The part of the frame that a quad may touch. Right and bottom are exclusive. */
public record Clip(int left, int top, int right, int bottom) {
  public static final Clip NONE = new Clip(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
}
