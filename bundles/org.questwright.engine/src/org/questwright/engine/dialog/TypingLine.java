package org.questwright.engine.dialog;

import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.render.Canvas;

/** Paints the text box under dialog options, in which the player types an answer. */
public final class TypingLine {
  private final World world;
  private final Screen screen;
  private final TextRenderer textRenderer;
  private final Colors colors;

  public TypingLine(World world, Screen screen, TextRenderer textRenderer, Colors colors) {
    this.world = world;
    this.screen = screen;
    this.textRenderer = textRenderer;
    this.colors = colors;
  }

  int height() {
    return textRenderer.font(world.options.fontOfOptions()).lineHeight() + screen.scaled(4);
  }

  void paint(Canvas canvas, int x, int y, int width, String typed, int color) {
    GameFont font = textRenderer.font(world.options.fontOfOptions());
    int inset = screen.scaled(2);
    int caret = screen.scaled(5);
    // The end of a long line stays in sight.
    int left = x + inset + Math.min(0, width - 3 * inset - caret - font.width(typed));
    canvas.frame(colors.argb(color), x, y, width, height(), screen.scaled(1));
    canvas.clip(x + inset, y, width - 2 * inset, height());
    textRenderer.draw(canvas, font, typed, left, y + inset, color);
    canvas.fill(
        colors.argb(color),
        left + font.width(typed) + 1,
        y + font.lineHeight(),
        caret,
        screen.scaled(1));
    canvas.unclip();
  }
}
