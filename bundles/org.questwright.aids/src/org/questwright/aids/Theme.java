package org.questwright.aids;

import java.util.HashMap;
import java.util.Map;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.PixelBox;
import org.questwright.media.Bitmap;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/** The colours, sizes and lettering of what the aids draw over one game. */
final class Theme {
  static final int TEXT = 0xFFFFFFFF;
  static final int ACCENT = 0xFFFFD35A;
  static final int BACKING = 0xD8141824;

  /** A font is enlarged for as long as this many lines fit on the screen. */
  private static final int LINES_ON_SCREEN = 32;

  private static final int MOST_CACHED = 400;

  /** What a picture of a text depends on. The line height stands for the font. */
  private record Lettering(String text, int width, int argb, int lineHeight) {}

  private final GameSession session;
  private final Map<Lettering, Texture> painted = new HashMap<>();

  Theme(GameSession session) {
    this.session = session;
  }

  /** Returns the width of a thin line, which is one pixel at 320x200. */
  int unit() {
    return Math.max(1, session.screen().height() / 240);
  }

  int lineHeight() {
    return Math.max(1, session.text().lineHeight()) * zoom();
  }

  /** Paints a text in lines that are narrower than a width. */
  Texture text(String text, int width, int argb) {
    if (painted.size() > MOST_CACHED) {
      painted.clear();
    }
    return painted.computeIfAbsent(
        new Lettering(text, width, argb, lineHeight()),
        key -> {
          int zoom = zoom();
          Bitmap small = session.text().paint(text, width / zoom, argb);
          return Texture.sprite(small.resized(small.width() * zoom, small.height() * zoom));
        });
  }

  /** Returns the size of the {@link #label} of a text. */
  PixelBox labelBox(Texture text) {
    return new PixelBox(
        0, 0, text.picture().width() + 4 * unit(), text.picture().height() + 2 * unit());
  }

  /** Draws a text on a dark box with cut corners. */
  void label(DrawList frame, Texture text, int x, int y) {
    PixelBox box = labelBox(text);
    int unit = unit();
    frame.fill(BACKING, x + unit, y, box.width() - 2 * unit, unit);
    frame.fill(BACKING, x, y + unit, box.width(), box.height() - 2 * unit);
    frame.fill(BACKING, x + unit, y + box.height() - unit, box.width() - 2 * unit, unit);
    frame.draw(text, x + 2 * unit, y + unit);
  }

  /** Draws a thin line along the inside of a box. */
  void outline(DrawList frame, int argb, int x, int y, int width, int height) {
    int unit = unit();
    frame.fill(argb, x, y, width, unit);
    frame.fill(argb, x, y + height - unit, width, unit);
    frame.fill(argb, x, y + unit, unit, Math.max(0, height - 2 * unit));
    frame.fill(argb, x + width - unit, y + unit, unit, Math.max(0, height - 2 * unit));
  }

  private int zoom() {
    return Math.max(
        1, session.screen().height() / LINES_ON_SCREEN / Math.max(1, session.text().lineHeight()));
  }
}
