package org.questwright.aids;

import java.util.ArrayList;
import java.util.List;
import org.questwright.engine.session.LiveScreen;
import org.questwright.engine.session.PixelBox;
import org.questwright.render.ClipRect;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/** Shows spoken lines over the whole frame, with the newest at the bottom, and scrolls them. */
final class HistoryPanel {
  private static final int SHADE = 0x90000000;
  private static final int PANEL = 0xF0141824;
  private static final int BORDER = 0xFF566080;
  private static final int MESSAGE = 0xFFB8D4FF;

  /** A paragraph, and how far it is from the left and the top of the whole text. */
  private record Block(Texture text, int x, int y) {}

  private final Theme theme;
  private final List<Block> blocks = new ArrayList<>();
  private final PixelBox panel;
  private final PixelBox view;
  private int textHeight;

  /** How many pixels of the text are below the view. */
  private int scrolled;

  HistoryPanel(LiveScreen screen, Theme theme, List<SpokenLine> lines) {
    this.theme = theme;
    int marginX = screen.width() / (screen.width() < 640 ? 20 : 7);
    int marginY = screen.height() / 16;
    int padding = 6 * theme.unit();
    panel =
        new PixelBox(
            marginX,
            screen.top() + marginY,
            screen.width() - 2 * marginX,
            screen.height() - 2 * marginY);
    view =
        new PixelBox(
            panel.x() + padding,
            panel.y() + padding,
            panel.width() - 3 * padding,
            Math.max(1, panel.height() - 2 * padding));
    String speaker = "";
    for (SpokenLine line : lines) {
      boolean message = line.speaker().isEmpty();
      if (textHeight > 0) {
        textHeight += theme.lineHeight() / (message || !line.speaker().equals(speaker) ? 2 : 6);
      }
      if (!message && !line.speaker().equals(speaker)) {
        append(line.speaker(), 0, Theme.ACCENT);
      }
      append(line.text(), message ? 0 : padding, message ? MESSAGE : Theme.TEXT);
      speaker = line.speaker();
    }
    if (lines.isEmpty()) {
      append("Nothing has been said yet.", 0, MESSAGE);
    }
  }

  /** Scrolls towards older lines, or for a negative count, towards newer ones. */
  void scrollLines(int count) {
    scrolled =
        Math.max(0, Math.min(scrolled + count * theme.lineHeight(), textHeight - view.height()));
  }

  void scrollPages(int count) {
    scrollLines(count * Math.max(1, view.height() / theme.lineHeight() - 1));
  }

  void draw(DrawList frame) {
    frame.fill(SHADE, 0, 0, frame.width(), frame.height());
    frame.fill(PANEL, panel.x(), panel.y(), panel.width(), panel.height());
    theme.outline(frame, BORDER, panel.x(), panel.y(), panel.width(), panel.height());
    int above = Math.max(0, textHeight - view.height() - scrolled);
    if (textHeight > view.height()) {
      int unit = theme.unit();
      int x = panel.x() + panel.width() - 6 * unit;
      int thumb = Math.max(4 * unit, view.height() * view.height() / textHeight);
      int travel = (view.height() - thumb) * above / (textHeight - view.height());
      frame.fill(BORDER, x, view.y(), 2 * unit, view.height());
      frame.fill(Theme.ACCENT, x, view.y() + travel, 2 * unit, thumb);
    }
    frame.clip(new ClipRect(view.x(), view.y(), view.x() + view.width(), view.y() + view.height()));
    for (Block block : blocks) {
      int y = block.y() - above;
      if (y < view.height() && y + block.text().picture().height() > 0) {
        frame.draw(block.text(), view.x() + block.x(), view.y() + y);
      }
    }
    frame.clip(ClipRect.NONE);
  }

  private void append(String text, int indent, int argb) {
    Texture painted = theme.text(text, view.width() - indent, argb);
    blocks.add(new Block(painted, indent, textHeight));
    textHeight += painted.picture().height();
  }
}
