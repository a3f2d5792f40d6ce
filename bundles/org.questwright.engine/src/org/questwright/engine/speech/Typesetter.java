package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Colors;
import org.questwright.engine.draw.Canvas;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.Lettering;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.model.game.Gui;
import org.questwright.model.game.SpeechStyle;
import org.questwright.model.game.TextWindow;

/** Paints texts onto sheets. Widths are in pixels, and include the padding. */
public final class Typesetter {
  static final int MARGINS = 2 * TextFrames.PADDING;
  private final World world;
  private final Screen screen;
  private final Lettering lettering;
  private final TextFrames frames;
  private final Colors colors;

  public Typesetter(
      World world, Screen screen, Lettering lettering, TextFrames frames, Colors colors) {
    this.world = world;
    this.screen = screen;
    this.lettering = lettering;
    this.frames = frames;
    this.colors = colors;
  }

  Paragraph wrap(int font, String text, int width) {
    return lettering.wrap(font, text, width - MARGINS);
  }

  /** Returns a width, or less if the text does not need it all. */
  int shrunk(Paragraph text, int width) {
    return Math.min(width, text.width() + screen.scaled(MARGINS));
  }

  /** Paints words that stand over a speaker's head. */
  Sheet spoken(Paragraph text, int width, int color) {
    return bare(text, width, width, world.variables.speechAlign, color);
  }

  /** Paints words as they stand beside a portrait: in a box, if the style of speech has one. */
  Sheet caption(Paragraph text, int width, int color, boolean mayHaveBox) {
    SpeechStyle style = world.options.speechStyle;
    Gui window = world.options.speechWindow;
    if (mayHaveBox
        && (style == SpeechStyle.SIERRA_WITH_BACKGROUND || style == SpeechStyle.FULL_SCREEN)) {
      return boxed(text, width, window);
    }
    return bare(text, width, width - MARGINS, world.variables.textAlign, color);
  }

  Sheet boxed(Paragraph text, int width, @Nullable Gui window) {
    int extra = window instanceof TextWindow ? 0 : screen.scaled(MARGINS) - MARGINS;
    TextFrames.Box box = frames.paint(window, width - MARGINS, text.height() + extra);
    lettering.draw(
        box.canvas(),
        text,
        box.left(),
        box.top(),
        width - MARGINS,
        world.variables.textAlign,
        box.textColor());
    return new Sheet(
        box.canvas().bitmap(),
        width,
        text.height(),
        frames.borderLeft(window),
        frames.borderTop(window));
  }

  /** Returns the width that a title needs in the bar above a box. */
  int titleWidth(String title) {
    return titleFont().width(title) + 2 * screen.pixels(world.variables.barBorderWidth + 2);
  }

  /** Puts a bar with a title above a box. */
  Sheet titled(Sheet box, String title) {
    Variables style = world.variables;
    GameFont font = titleFont();
    int border = screen.pixels(Math.max(0, style.barBorderWidth));
    int height = font.lineHeight() + 2 * border + screen.scaled(1);
    int width = box.picture().width();
    Canvas canvas = frames.blank(width, height + box.picture().height());
    canvas.draw(box.picture(), 0, height);
    canvas.fill(colors.argb(style.barBackColor), 0, 0, width, height);
    canvas.frame(colors.argb(style.barBorderColor), 0, 0, width, height, border);
    lettering.draw(
        canvas,
        font,
        title,
        width / 2 - font.width(title) / 2,
        border + screen.scaled(1),
        style.barTextColor);
    return new Sheet(canvas.bitmap(), box.width(), box.textHeight(), box.insetX(), box.insetY());
  }

  /** Returns the y at which a sheet is in the middle of the screen. */
  int middle(Sheet sheet) {
    return screen.height() / 2 - sheet.textHeight() / 2 - TextFrames.PADDING;
  }

  private GameFont titleFont() {
    return lettering.font(
        world.variables.barFont >= 0 ? world.variables.barFont : world.options.normalFont);
  }

  private Sheet bare(Paragraph text, int width, int alignedIn, int alignment, int color) {
    int padding = screen.scaled(TextFrames.PADDING);
    Canvas canvas =
        frames.blank(width, padding + text.height() + Math.max(padding, text.font().overhang()));
    lettering.draw(
        canvas, text, 0, padding, alignedIn, alignment, color == 0 ? Colors.BLACK : color);
    return new Sheet(canvas.bitmap(), width, text.height(), 0, 0);
  }
}
