package org.questwright.engine.text;

import org.questwright.model.game.ColorDepth;
import org.questwright.script.runtime.catalog.AgsVersion;

/** What the versions of AGS differ on when they measure and draw text. */
record TextRules(AgsVersion version) {
  /**
   * Tells whether each font has its own choice of metrics and its own thickness of outline, and
   * whether an outline font counts when a text is measured. All that came with AGS 3.6.
   */
  boolean ownMetrics() {
    return from("3.6");
  }

  /**
   * Tells whether a game from before 3.6 has the baseline one font size below the top of a line.
   * From 3.2 until 3.4.1, AGS left that out for smooth text.
   */
  boolean fitsAscent(boolean smooth) {
    return !smooth || !from("3.2") || from("3.4.1");
  }

  /** AGS never smooths text in 8-bit games, and from 3.6 not in 16-bit games either. */
  boolean canSmooth(ColorDepth depth) {
    return depth == ColorDepth.TRUE_COLOR || depth == ColorDepth.HIGH_COLOR && !from("3.6");
  }

  /** In AGS 3.5, an enlarged bitmap font's outline goes by the resolution and not by the font. */
  boolean outlineFollowsResolution() {
    return from("3.5") && !from("3.6");
  }

  /** Until 3.6.2, an outline font adds to the height of one line, but not to that of a text. */
  boolean outlineFontRaisesText() {
    return from("3.6.2");
  }

  /** From 3.6.2 scripts may choose no font, and a wrong number means that too. */
  boolean hasNullFont() {
    return from("3.6.2");
  }

  private boolean from(String first) {
    return version.isAtLeast(AgsVersion.of(first));
  }
}
