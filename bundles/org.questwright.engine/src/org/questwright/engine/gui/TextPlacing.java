package org.questwright.engine.gui;

import java.util.Map;
import java.util.TreeMap;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.TextControlState;
import org.questwright.model.game.Alignment;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.catalog.AgsVersion;

/** Where a control's text goes in its rectangle, which versions of AGS differ on by a pixel. */
final class TextPlacing {
  /** Whether a line is as high as its font, and not as its own letters. */
  private final boolean byFont;

  private final boolean withOutline;
  private final boolean inRanges;

  /** How far text keeps from the right and bottom edges. */
  private final int shortfall;

  private final GuiVersion controls;

  TextPlacing(Game game) {
    AgsVersion version = AgsVersion.of(game.getSettings().getAgsVersion());
    controls = new GuiVersion(game);
    byFont = version.isAtLeast(AgsVersion.of("3.6"));
    withOutline = version.finished().isAtLeast(AgsVersion.of("3.6.0.21"));
    inRanges = version.isAtLeast(AgsVersion.of("3.5"));
    shortfall = inRanges && !version.isAtLeast(AgsVersion.of("3.6.2")) ? 1 : 0;
  }

  /** Tells whether all controls align by one rule, as since AGS 3.5. */
  boolean alignsInRanges() {
    return inRanges;
  }

  int height(GameFont font) {
    return withOutline ? font.outlinedHeight() : font.height();
  }

  int height(GameFont font, String text) {
    return byFont ? height(font) : font.height(text);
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

  /** Returns where each line of a wrapped text starts, by its index, for the lines that show. */
  Map<Integer, Integer> lineTops(GameFont font, int lines, Alignment alignment, int room) {
    int spacing = font.labelSpacing();
    Map<Integer, Integer> tops = new TreeMap<>();
    if (controls.alignsParagraphs) {
      int first = down(alignment, room, (lines - 1) * spacing + font.height());
      int above = first < 0 ? -first / spacing + 1 : 0;
      for (int i = above; i < lines && first + i * spacing < room - 1; i++) {
        tops.put(i, first + i * spacing);
      }
    } else {
      int count = Math.min(lines, Math.max(0, room) / spacing + 1);
      for (int i = 0; i < count; i++) {
        tops.put(i, down(alignment, room, count * spacing - 1) + i * spacing);
      }
    }
    return tops;
  }

  /** Tells whether a control's text is reversed in a game that reads from right to left. */
  boolean followsDirection(TextControlState control) {
    return controls.reversesTranslated
        ? control.translated
        : control instanceof ButtonState || control instanceof LabelState;
  }
}
