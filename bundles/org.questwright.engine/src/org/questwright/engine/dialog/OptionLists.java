package org.questwright.engine.dialog;

import org.questwright.engine.asset.Sprites;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.Alignments;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Gui;
import org.questwright.model.game.TextWindow;
import org.questwright.render.Canvas;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Draws dialog options in the engine's own style: on a black band, on a GUI, or in a text window.
 */
public final class OptionLists {

  private static final int SPARE_MARKED_COLOR = 13;

  private final World world;
  private final Screen screen;
  private final ThingIndex thingIndex;
  private final Sprites sprites;
  private final TextRenderer textRenderer;
  private final Colors colors;
  private final TextFrames frames;
  private final OptionLayouts layouts;
  private final Compatibility compatibility;
  private final TypingLine typingLine;
  private final Speech speech;

  public OptionLists(
      World world,
      Screen screen,
      ThingIndex thingIndex,
      Sprites sprites,
      TextRenderer textRenderer,
      Colors colors,
      TextFrames frames,
      OptionLayouts layouts,
      TypingLine typingLine,
      Speech speech) {
    this.world = world;
    this.screen = screen;
    this.thingIndex = thingIndex;
    this.sprites = sprites;
    this.textRenderer = textRenderer;
    this.colors = colors;
    this.frames = frames;
    this.layouts = layouts;
    compatibility = layouts.compatibility;
    this.typingLine = typingLine;
    this.speech = speech;
  }

  OptionPanel open(OfferedOptions offeredOptions) {
    return new Listing(offeredOptions);
  }

  /** Paints what is behind the options, and says where it goes on the screen. */
  private Backdrop backdrop(OptionLayout layout) {
    Gui gui = world.options.optionsGui;
    if (gui instanceof TextWindow) {
      TextFrames.Box box = frames.paint(gui, layout.width(), layout.height());
      Bitmap picture = box.canvas().bitmap();
      int spare = screen.width() - picture.width();
      int x = speech.hasBackdrop() ? spare - screen.scaled(10) : spare / 2;
      return new Backdrop(box, x, (screen.height() - picture.height()) / 2);
    }
    return gui == null
        ? band(layout.height())
        : onPanel(thingIndex.guis.get(gui.getNumber()), layout.height());
  }

  private Backdrop band(int height) {
    int margin = compatibility.has(Quirk.NEW_OPTIONS_LAYOUT) ? 0 : 1;
    Canvas canvas = frames.blank(screen.width(), height + margin);
    canvas.fill(colors.argb(Colors.BLACK), 0, 0, screen.width(), height + margin);
    return new Backdrop(padded(canvas, margin, margin), 0, screen.height() - height - margin);
  }

  private Backdrop onPanel(GuiState panel, int height) {
    boolean upwards = world.options.optionsUpwards;
    int overflow = upwards ? Math.max(0, height - panel.height) : 0;
    int top = upwards ? panel.height + overflow - height : 0;
    int bottom = top + screen.pixels(world.variables.optionsY) + height;
    Canvas canvas = frames.blank(panel.width, Math.max(panel.height + overflow, bottom));
    if (panel.backgroundColor != 0) {
      canvas.fill(colors.argb(panel.backgroundColor), 0, 0, panel.width, canvas.bitmap().height());
    }
    if (panel.backgroundImage > 0) {
      canvas.draw(sprites.texture(panel.backgroundImage).picture(), 0, overflow);
    }
    return new Backdrop(padded(canvas, 0, top), panel.x, panel.y - overflow);
  }

  private TextFrames.Box padded(Canvas canvas, int left, int top) {
    Variables variables = world.variables;
    return new TextFrames.Box(
        canvas,
        left + screen.pixels(variables.optionsX),
        top + screen.pixels(variables.optionsY),
        variables.markedOptionColor);
  }

  private int color(OfferedOptions offeredOptions, int option, int marked, int markedColor) {
    int read = world.variables.readOptionColor;
    int usual =
        read >= 0 && offeredOptions.dialog().chosen.containsKey(option)
            ? read
            : world.player().speechColor;
    return option != marked
        ? usual
        : colors.argb(usual) == colors.argb(markedColor) ? SPARE_MARKED_COLOR : markedColor;
  }

  private record Backdrop(TextFrames.Box box, int x, int y) {}

  /** One list of dialog options, as the engine draws it. */
  private final class Listing implements OptionPanel {
    private final OfferedOptions offeredOptions;
    private final OptionLayout layout;

    /** Where the first option starts within the picture. */
    private int left;

    private int top;

    Listing(OfferedOptions offeredOptions) {
      this.offeredOptions = offeredOptions;
      layout = layouts.of(offeredOptions);
    }

    @Override
    public OverlayState paint(int marked, String typed) {
      Backdrop backdrop = backdrop(layout);
      TextFrames.Box box = backdrop.box();
      left = box.left();
      top = box.top();
      for (int i = 0; i < offeredOptions.options().size(); i++) {
        write(
            box.canvas(),
            i,
            color(
                offeredOptions, offeredOptions.options().get(i).number(), marked, box.textColor()));
      }
      if (offeredOptions.typing()) {
        int y = top + layout.top(offeredOptions.options().size());
        drawBullet(box.canvas(), left, y);
        typingLine.paint(
            box.canvas(),
            left + layout.indent(),
            y,
            layout.typingWidth(),
            typed,
            color(offeredOptions, OfferedOptions.TYPED, marked, box.textColor()));
      }
      Options options = world.options;
      return new OverlayState(
          box.canvas().bitmap(),
          options.optionsLeft < 0 ? backdrop.x() : screen.pixels(options.optionsLeft),
          options.optionsTop < 0 ? backdrop.y() : screen.pixels(options.optionsTop));
    }

    @Override
    public int pointedAt(OverlayState shown) {
      int x = world.mouse.x - shown.x - left;
      int y = world.mouse.y - shown.y - top;
      int count = offeredOptions.options().size();
      boolean beside =
          compatibility.has(Quirk.OPTIONS_CHECK_COLUMN) && (x < 0 || x >= layout.width());
      for (int i = 0; i < count && !beside; i++) {
        if (y >= layout.top(i) && y < layout.top(i + 1)) {
          return offeredOptions.options().get(i).number();
        }
      }
      int row = y - layout.top(count);
      return offeredOptions.typing() && row >= 0 && row < typingLine.height()
          ? OfferedOptions.TYPED
          : OfferedOptions.NONE;
    }

    @Override
    public Place place(int index) {
      return new Place(
          left + layout.indent(),
          top + layout.top(index),
          layout.room(),
          layout.texts().get(index).height());
    }

    private void write(Canvas canvas, int index, int color) {
      Paragraph text = layout.texts().get(index);
      GameFont font = text.font();
      boolean mirrored = compatibility.has(Quirk.NEW_OPTIONS_LAYOUT) && world.options.rightToLeft;
      int y = top + layout.top(index);
      int firstWidth = text.lines().isEmpty() ? 0 : font.width(text.lines().get(0));
      int first = left + lineLeft(firstWidth, 0, mirrored);
      int numberWidth = layout.indent() - layout.bulletWidth();
      drawBullet(canvas, mirrored ? first + firstWidth + numberWidth : first - layout.indent(), y);
      if (numberWidth > 0) {
        // A text is reversed as it is drawn, so the number's digits are reversed beforehand.
        String number =
            mirrored ? new StringBuilder().append(index + 1).reverse() + " ." : index + 1 + ".";
        textRenderer.draw(
            canvas, font, number, mirrored ? first + firstWidth : first - numberWidth, y, color);
      }
      int hanging = 0;
      for (String line : text.lines()) {
        textRenderer.draw(
            canvas, font, line, left + lineLeft(font.width(line), hanging, mirrored), y, color);
        hanging = layout.hanging();
        y += font.lineHeight();
      }
    }

    /**
     * Returns where a line starts. A mirrored option has its bullet and its indent at the right.
     */
    private int lineLeft(int width, int hanging, boolean mirrored) {
      int alignment = world.options.optionsAlignment;
      int aligned = layout.indent() + TextRenderer.indent(layout.room(), width, alignment);
      int spare = layout.width() - layout.indent() - layout.room();
      return switch (Alignments.column(alignment)) {
        case 0 -> mirrored ? aligned - layout.indent() : aligned + hanging;
        case 1 -> aligned - layout.indent() / 2 + hanging;
        default -> aligned + spare - (mirrored ? layout.indent() + hanging : 0);
      };
    }

    private void drawBullet(Canvas canvas, int x, int y) {
      if (world.options.optionsBullet > 0) {
        canvas.draw(sprites.texture(world.options.optionsBullet).picture(), x, y);
      }
    }
  }
}
