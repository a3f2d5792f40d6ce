package org.questwright.engine.gui;

import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.engine.text.GameFont;
import org.questwright.model.game.Alignment;

/** Where a control's text goes in its rectangle, which versions of AGS differ on by a pixel. */
final class TextPlacing {
  /** Whether a line is as high as its font, and not as its own letters. */
  private final boolean byFont;

  private final boolean withOutline;

  /** How far text keeps from the right and bottom edges. */
  private final int shortfall;

  TextPlacing(AgsVersion version) {
    byFont = version.isAtLeast(AgsVersion.of("3.6"));
    withOutline = version.finished().isAtLeast(AgsVersion.of("3.6.0.21"));
    shortfall =
        version.isAtLeast(AgsVersion.of("3.5")) && !version.isAtLeast(AgsVersion.of("3.6.2"))
            ? 1
            : 0;
  }

  int height(GameFont font, String text) {
    return withOutline ? font.outlinedHeight() : byFont ? font.height() : font.height(text);
  }

  int across(Alignment alignment, int room, int width) {
    return switch (alignment) {
      case TOP_LEFT, MIDDLE_LEFT, BOTTOM_LEFT -> 0;
      case TOP_CENTER, CENTER, BOTTOM_CENTER -> room / 2 - width / 2;
      case TOP_RIGHT, MIDDLE_RIGHT, BOTTOM_RIGHT -> room - width - shortfall;
    };
  }

  int down(Alignment alignment, int room, int height) {
    return switch (alignment) {
      case TOP_LEFT, TOP_CENTER, TOP_RIGHT -> 0;
      case MIDDLE_LEFT, CENTER, MIDDLE_RIGHT -> room / 2 - (withOutline ? height : height + 1) / 2;
      case BOTTOM_LEFT, BOTTOM_CENTER, BOTTOM_RIGHT -> room - height - shortfall;
    };
  }
}
