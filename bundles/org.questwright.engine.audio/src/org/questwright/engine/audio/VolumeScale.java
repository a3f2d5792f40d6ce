package org.questwright.engine.audio;

/** Loudness, on a scale that holds both of the scales of scripts exactly: percent and 0 to 255. */
public final class VolumeScale {
  static final int FULL = 5100;

  private VolumeScale() {}

  public static int ofPercent(int percent) {
    return percent * (FULL / 100);
  }

  public static int ofByte(int value) {
    return value * (FULL / 255);
  }

  public static int toPercent(int level) {
    return (level * 100 + FULL / 2) / FULL;
  }

  static int limited(int level) {
    return Math.max(0, Math.min(FULL, level));
  }
}
