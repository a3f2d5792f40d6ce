package org.questwright.engine.talk;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Colors;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.draw.Canvas;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.Lettering;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Gui;
import org.questwright.model.game.OptionNumbering;
import org.questwright.model.game.TextWindow;

/** The engine's own look of options: on a black band, on a GUI, or in a text window. */
public final class OptionLists {

  private static final int SPARE_MARKED_COLOR = 13;
  private static final int HANGING_INDENT = 9;
  private static final int SLACK = 8;

  private final World world;
  private final Screen screen;
  private final Things things;
  private final Sprites sprites;
  private final Lettering lettering;
  private final Colors colors;
  private final TextFrames frames;
  private final Translator translator;
  private final TypingLine typingLine;
  private final Speech speech;

  public OptionLists(
      World world,
      Screen screen,
      Things things,
      Sprites sprites,
      Lettering lettering,
      Colors colors,
      TextFrames frames,
      Translator translator,
      TypingLine typingLine,
      Speech speech) {
    this.world = world;
    this.screen = screen;
    this.things = things;
    this.sprites = sprites;
    this.lettering = lettering;
    this.colors = colors;
    this.frames = frames;
    this.translator = translator;
    this.typingLine = typingLine;
    this.speech = speech;
  }

  OptionPanel open(Offer offer) {
    return new Listing(offer);
  }

  /** One offer, laid out. */
  private final class Listing implements OptionPanel {
    private final Offer offer;
    private final @Nullable Gui gui = world.options.optionsGui;
    private final int fontNumber =
        world.options.optionsFont == -1 ? world.options.normalFont : world.options.optionsFont;
    private final GameFont font = lettering.font(fontNumber);
    private final int bullet = world.options.optionsBullet;
    private final int bulletWidth = bullet > 0 ? sprites.width(bullet) + 3 : 0;
    private final boolean numbered = world.options.optionNumbering == OptionNumbering.SHOWN;
    private final int indent = bulletWidth + (numbered ? font.width("9. ") : 0);
    private final int gap = screen.pixels(world.options.optionsGap);
    private final int width;
    private final List<Paragraph> texts;

    /** Where on the screen each option starts, and then where the last one ends. */
    private final int[] tops;

    Listing(Offer offer) {
      this.offer = offer;
      Variables variables = world.variables;
      Gui frame = gui;
      if (frame instanceof TextWindow) {
        int widest = screen.pixels(variables.maxOptionWidth);
        int needed =
            wrap(widest).stream().mapToInt(Paragraph::width).max().orElse(widest)
                + indent
                + HANGING_INDENT
                + 2 * TextFrames.PADDING;
        width = Math.max(screen.pixels(variables.minOptionWidth), Math.min(widest, needed));
      } else {
        width =
            (frame == null ? screen.width() : things.guis.get(frame.getNumber()).width)
                - 5
                - 2 * screen.pixels(variables.optionsX);
      }
      texts = wrap(width);
      tops = new int[texts.size() + 1];
    }

    @Override
    public OverlayState paint(int marked, String typed) {
      int height =
          texts.stream().mapToInt(text -> text.height() + gap).sum()
              + (offer.typing() ? typingLine.height() + gap : 0);
      Gui frame = gui;
      TextFrames.Box box;
      int x = 0;
      int y;
      if (frame instanceof TextWindow) {
        box = frames.paint(frame, width, height);
        Bitmap picture = box.canvas().bitmap();
        x =
            speech.hasBackdrop()
                ? screen.width() - picture.width() - screen.scaled(10)
                : (screen.width() - picture.width()) / 2;
        y = (screen.height() - picture.height()) / 2;
      } else if (frame == null) {
        box = band(height);
        y = screen.height() - box.canvas().bitmap().height();
      } else {
        GuiState panel = things.guis.get(frame.getNumber());
        int overflow = world.options.optionsUpwards ? Math.max(0, height - panel.height) : 0;
        box = onPanel(panel, height, overflow);
        x = panel.x;
        y = panel.y - overflow;
      }
      x = world.options.optionsLeft < 0 ? x : screen.pixels(world.options.optionsLeft);
      y = world.options.optionsTop < 0 ? y : screen.pixels(world.options.optionsTop);
      write(box, y, marked, typed);
      return new OverlayState(box.canvas().bitmap(), x, y);
    }

    @Override
    public int pointedAt() {
      int y = world.mouse.y;
      for (int i = 0; i < texts.size(); i++) {
        if (y >= tops[i] && y < tops[i + 1]) {
          return offer.options().get(i).number();
        }
      }
      return offer.typing()
              && y >= tops[texts.size()]
              && y < tops[texts.size()] + typingLine.height()
          ? Offer.TYPED
          : Offer.NONE;
    }

    private List<Paragraph> wrap(int room) {
      return offer.options().stream()
          .map(
              option ->
                  lettering.wrap(
                      fontNumber, translator.translate(option.text()), room - SLACK - indent))
          .toList();
    }

    private TextFrames.Box band(int height) {
      Canvas canvas = frames.blank(screen.width(), height + 1);
      canvas.fill(colors.argb(Colors.BLACK), 0, 0, screen.width(), height + 1);
      return new TextFrames.Box(
          canvas,
          1 + screen.pixels(world.variables.optionsX),
          1 + screen.pixels(world.variables.optionsY),
          world.variables.markedOptionColor);
    }

    private TextFrames.Box onPanel(GuiState panel, int height, int overflow) {
      int top =
          (world.options.optionsUpwards ? panel.height + overflow - height : 0)
              + screen.pixels(world.variables.optionsY);
      Canvas canvas = frames.blank(panel.width, Math.max(panel.height + overflow, top + height));
      if (panel.backgroundColor != 0) {
        canvas.fill(
            colors.argb(panel.backgroundColor), 0, 0, panel.width, canvas.bitmap().height());
      }
      if (panel.backgroundImage > 0) {
        canvas.draw(sprites.texture(panel.backgroundImage).picture(), 0, overflow);
      }
      return new TextFrames.Box(
          canvas, screen.pixels(world.variables.optionsX), top, world.variables.markedOptionColor);
    }

    private void write(TextFrames.Box box, int screenY, int marked, String typed) {
      Canvas canvas = box.canvas();
      int y = box.top();
      for (int i = 0; i < texts.size(); i++) {
        int color = color(offer.options().get(i).number(), marked, box.textColor());
        tops[i] = screenY + y;
        drawBullet(box, y);
        if (numbered) {
          lettering.draw(canvas, font, i + 1 + ".", box.left() + bulletWidth, y, color);
        }
        int x = box.left() + indent;
        for (String line : texts.get(i).lines()) {
          int spare =
              Lettering.indent(
                  box.left() + width - x, font.width(line), world.options.optionsAlignment);
          lettering.draw(canvas, font, line, x + spare, y, color);
          x = box.left() + indent + HANGING_INDENT;
          y += font.lineHeight();
        }
        y += gap;
      }
      tops[texts.size()] = screenY + y;
      if (offer.typing()) {
        drawBullet(box, y);
        typingLine.paint(
            canvas,
            box.left() + indent,
            y,
            width - indent - screen.scaled(10),
            typed,
            color(Offer.TYPED, marked, box.textColor()));
      }
    }

    private void drawBullet(TextFrames.Box box, int y) {
      if (bullet > 0) {
        box.canvas().draw(sprites.texture(bullet).picture(), box.left(), y);
      }
    }

    private int color(int option, int marked, int markedColor) {
      int read = world.variables.readOptionColor;
      int usual =
          read >= 0 && offer.dialog().chosen.containsKey(option)
              ? read
              : world.player().speechColor;
      return option != marked
          ? usual
          : colors.argb(usual) == colors.argb(markedColor) ? SPARE_MARKED_COLOR : markedColor;
    }
  }
}
