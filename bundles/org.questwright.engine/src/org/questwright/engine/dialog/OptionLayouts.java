package org.questwright.engine.dialog;

import java.util.List;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.TextWindowState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Gui;
import org.questwright.model.game.OptionNumbering;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Lays dialog options out for the GUI, text window or black band that the engine shows them on. */
public final class OptionLayouts {
  private static final int HANGING_INDENT = 9;

  /** Texts are broken this much short of their area, besides its padding. */
  private static final int SLACK = 2;

  /** Before AGS 3.6.3, options kept this far from the right of a GUI or the screen. */
  private static final int EARLY_MARGIN = 5;

  final Compatibility compatibility;
  private final World world;
  private final Screen screen;
  private final ThingIndex thingIndex;
  private final Sprites sprites;
  private final TextRenderer textRenderer;
  private final Translator translator;
  private final TypingLine typingLine;

  public OptionLayouts(
      Game game,
      World world,
      Screen screen,
      ThingIndex thingIndex,
      Sprites sprites,
      TextRenderer textRenderer,
      Translator translator,
      TypingLine typingLine) {
    compatibility = new Compatibility(game);
    this.world = world;
    this.screen = screen;
    this.thingIndex = thingIndex;
    this.sprites = sprites;
    this.textRenderer = textRenderer;
    this.translator = translator;
    this.typingLine = typingLine;
  }

  OptionLayout of(OfferedOptions offeredOptions) {
    Options options = world.options;
    int bulletWidth = options.optionsBullet > 0 ? sprites.width(options.optionsBullet) + 3 : 0;
    boolean numbered = options.optionNumbering == OptionNumbering.SHOWN;
    int indent =
        bulletWidth + (numbered ? textRenderer.font(options.fontOfOptions()).width("9. ") : 0);
    Gui gui = options.optionsGui;
    GuiState frame = gui == null ? null : thingIndex.guis.get(gui.getNumber());
    int width;
    int room;
    int padding = 0;
    if (frame instanceof TextWindowState window) {
      padding = 2 * window.padding;
      width = windowWidth(offeredOptions, padding + SLACK + indent) - padding;
      room = width - SLACK - indent;
    } else {
      int margin =
          2 * screen.pixels(world.variables.optionsX)
              + (compatibility.has(Quirk.NEW_OPTIONS_LAYOUT) ? 0 : EARLY_MARGIN);
      width = (frame == null ? screen.width() : frame.width) - margin;
      room =
          width
              - SLACK
              - indent
              - (compatibility.has(Quirk.NEW_OPTIONS_LAYOUT) ? 0 : 2 * TextFrames.PADDING);
    }
    List<Paragraph> texts = wrap(offeredOptions, room);
    int gap = screen.pixels(options.optionsGap);
    int height =
        texts.stream().mapToInt(text -> text.height() + gap).sum()
            + (offeredOptions.typing() ? typingLine.height() + gap : 0);
    int hanging =
        Math.max(0, HANGING_INDENT - (compatibility.has(Quirk.OPTIONS_HANG_LESS) ? indent : 0));
    return new OptionLayout(
        texts,
        width,
        height,
        room,
        bulletWidth,
        indent,
        hanging,
        gap,
        width + padding - indent - screen.scaled(10));
  }

  /**
   * Returns the width inside a text window's border: what the longest line needs, within limits.
   */
  private int windowWidth(OfferedOptions offeredOptions, int margins) {
    int widest = screen.pixels(world.variables.maxOptionWidth);
    int longest =
        wrap(offeredOptions, widest - margins).stream()
            .mapToInt(Paragraph::width)
            .max()
            .orElse(widest);
    int needed = longest + margins + (compatibility.has(Quirk.NEW_OPTIONS_LAYOUT) ? 1 : 4);
    return Math.max(screen.pixels(world.variables.minOptionWidth), Math.min(widest, needed));
  }

  private List<Paragraph> wrap(OfferedOptions offeredOptions, int room) {
    int font = world.options.fontOfOptions();
    return offeredOptions.options().stream()
        .map(option -> textRenderer.wrap(font, translator.translate(option.text()), room))
        .toList();
  }
}
