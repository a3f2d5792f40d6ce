package org.questwright.script.runtime.values;

/** The numbers that scripts may give for a font, and that stand for none of the game's. */
public final class FontNumbers {
  /** The font that draws nothing and measures 0. */
  public static final int NULL_FONT = -1;

  /** What scripts give a setting so that it follows the normal font. */
  public static final int UNDEFINED_FONT = -2;

  private FontNumbers() {}
}
