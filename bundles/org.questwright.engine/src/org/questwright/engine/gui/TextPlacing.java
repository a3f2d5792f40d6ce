package org.questwright.engine.gui;

import java.util.Map;
import java.util.TreeMap;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.TextControlState;
import org.questwright.model.game.Alignment;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Where a control's text goes in its rectangle, which versions of AGS differ on by a pixel. */
final class TextPlacing {
  private final Compatibility compatibility;

  /** How far text keeps from the right and bottom edges. */
  private final int shortfall;

  TextPlacing(Game game) {
    compatibility = new Compatibility(game);
    shortfall = compatibility.has(Quirk.TEXT_FALLS_SHORT) ? 1 : 0;
  }

  /** Tells whether all controls align by one rule. */
  boolean alignsInRanges() {
    return compatibility.has(Quirk.ALIGNS_IN_RANGES);
  }

  int height(GameFont font) {
    return compatibility.has(Quirk.ALIGNS_WITH_OUTLINE) ? font.outlinedHeight() : font.height();
  }

  int height(GameFont font, String text) {
    return compatibility.has(Quirk.LINES_AS_HIGH_AS_FONT) ? height(font) : font.height(text);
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
      case MIDDLE_LEFT, CENTER, MIDDLE_RIGHT ->
          room / 2 - (compatibility.has(Quirk.ALIGNS_WITH_OUTLINE) ? height : height + 1) / 2;
      case BOTTOM_LEFT, BOTTOM_CENTER, BOTTOM_RIGHT -> room - height - shortfall;
    };
  }

  /** Returns where each line of a wrapped text starts, by its index, for the lines that show. */
  Map<Integer, Integer> lineTops(GameFont font, int lines, Alignment alignment, int room) {
    int spacing = font.labelSpacing();
    Map<Integer, Integer> tops = new TreeMap<>();
    if (compatibility.has(Quirk.ALIGNS_PARAGRAPHS)) {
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
    return compatibility.has(Quirk.REVERSES_TRANSLATED)
        ? control.translated
        : control instanceof ButtonState || control instanceof LabelState;
  }
}
