package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.model.game.Gui;
import org.questwright.model.game.SpeechStyle;
import org.questwright.model.game.TextWindow;
import org.questwright.render.Canvas;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Wraps the text of speech and messages, and paints it into a picture of its own. Widths are in
 * pixels, and include the padding.
 */
public final class Typesetter {
  /**
   * The width that a text is wrapped in.
   *
   * @param shrinks whether the sheet is narrower if the text does not need it all
   */
  record Width(int pixels, boolean shrinks) {}

  /** A wrapped text, with the size of the picture that it needs. */
  private record Block(Paragraph text, int width, int height, int padding) {
    int innerWidth() {
      return width - 2 * padding;
    }
  }

  private final World world;
  private final Screen screen;
  private final TextRenderer textRenderer;
  private final TextFrames frames;
  private final Colors colors;
  private final Compatibility compatibility;

  public Typesetter(
      World world,
      Screen screen,
      TextRenderer textRenderer,
      TextFrames frames,
      Colors colors,
      Compatibility compatibility) {
    this.world = world;
    this.screen = screen;
    this.textRenderer = textRenderer;
    this.frames = frames;
    this.colors = colors;
    this.compatibility = compatibility;
  }

  /** Paints words that stand over a speaker's head. */
  TextImage spoken(String words, Width width, int color) {
    Block block = measure(world.options.speechFont, words, width, world.options.textWindow, 0);
    return bare(block, block.width(), world.variables.speechAlign, color);
  }

  /** Paints a thought in the game's bubble. */
  TextImage bubble(String words, Width width, Gui bubble) {
    Block block = measure(world.options.speechFont, words, width, bubble, 0);
    TextFrames.Box box = box(block, bubble);
    return write(block, bubble, box, box.top(), box.textColor());
  }

  /** Paints words as they stand beside a portrait: in a box, if the style of speech has one. */
  TextImage caption(int font, String words, Width width, int color, boolean mayHaveBox) {
    SpeechStyle style = world.options.speechStyle;
    if (!mayHaveBox
        || style != SpeechStyle.SIERRA_WITH_BACKGROUND && style != SpeechStyle.FULL_SCREEN) {
      Block block = measure(font, words, width, world.options.textWindow, 0);
      return bare(block, block.innerWidth(), world.variables.textAlign, color);
    }
    // Without a window for speech, the box is that of messages, and the words keep their colour.
    Gui own = world.options.speechWindow;
    Gui window = own == null ? world.options.textWindow : own;
    Block block = measure(font, words, width, window, 0);
    TextFrames.Box box = box(block, window);
    return write(block, window, box, box.top(), own == null ? visible(color) : box.textColor());
  }

  /** Paints a message box, under a bar with a title unless that is empty. */
  TextImage message(String words, int widest, String title) {
    Gui window = world.options.textWindow;
    int titleWidth =
        title.isEmpty()
            ? 0
            : titleFont().width(title) + 2 * screen.pixels(world.variables.barBorderWidth + 2);
    Block block =
        measure(world.options.normalFont, words, new Width(widest, true), window, titleWidth);
    TextFrames.Box box = box(block, window);
    int top = box.top() - block.text().font().liftInBox();
    TextImage textImage = write(block, window, box, top, box.textColor());
    return title.isEmpty() ? textImage : titled(textImage, title);
  }

  /** Wraps a text. Even one without a box takes its padding from a text window, as in AGS. */
  private Block measure(int font, String words, Width width, @Nullable Gui window, int least) {
    int padding = frames.padding(window);
    Paragraph text = textRenderer.wrap(font, words, width.pixels() - 2 * padding);
    int needed = Math.max(least, text.width()) + screen.scaled(2 * padding);
    return new Block(
        text,
        width.shrinks() ? Math.min(width.pixels(), needed) : width.pixels(),
        compatibility.has(Quirk.MEASURES_WHOLE_FONT) ? text.extent() : text.height(),
        padding);
  }

  private TextFrames.Box box(Block block, @Nullable Gui window) {
    int extra =
        window instanceof TextWindow ? 0 : screen.scaled(2 * block.padding()) - 2 * block.padding();
    return frames.paint(window, block.innerWidth(), block.height() + extra);
  }

  private TextImage write(
      Block block, @Nullable Gui window, TextFrames.Box box, int top, int color) {
    textRenderer.draw(
        box.canvas(),
        block.text(),
        box.left(),
        top,
        block.innerWidth(),
        world.variables.textAlign,
        color);
    return new TextImage(
        box.canvas().bitmap(),
        block.width(),
        block.height(),
        block.padding(),
        frames.borderLeft(window),
        frames.borderTop(window));
  }

  private TextImage bare(Block block, int alignedIn, int alignment, int color) {
    int padding = screen.scaled(block.padding());
    Canvas canvas = frames.blank(block.width(), block.height() + 2 * padding);
    textRenderer.draw(canvas, block.text(), 0, padding, alignedIn, alignment, visible(color));
    return new TextImage(canvas.bitmap(), block.width(), block.height(), block.padding(), 0, 0);
  }

  private TextImage titled(TextImage box, String title) {
    Variables style = world.variables;
    GameFont font = titleFont();
    int border = screen.pixels(Math.max(0, style.barBorderWidth));
    int height = font.outlinedHeight() + 2 * border + screen.scaled(1);
    int width = box.picture().width();
    Canvas canvas = frames.blank(width, height + box.picture().height());
    canvas.draw(box.picture(), 0, height);
    canvas.fill(colors.argb(style.barBackColor), 0, 0, width, height);
    canvas.frame(colors.argb(style.barBorderColor), 0, 0, width, height, border);
    textRenderer.draw(
        canvas,
        font,
        title,
        width / 2 - font.width(title) / 2,
        screen.units(border) + screen.scaled(1),
        style.barTextColor);
    return new TextImage(
        canvas.bitmap(), box.width(), box.textHeight(), box.padding(), box.insetX(), box.insetY());
  }

  private GameFont titleFont() {
    return textRenderer.font(
        world.variables.barFont >= 0 ? world.variables.barFont : world.options.normalFont);
  }

  /** Colour 0 would be transparent in an 8-bit game, so black stands in for it. */
  private static int visible(int color) {
    return color == 0 ? Colors.BLACK : color;
  }
}
