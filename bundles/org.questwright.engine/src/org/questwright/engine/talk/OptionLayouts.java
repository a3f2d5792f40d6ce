package org.questwright.engine.talk;

import java.util.List;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.text.Lettering;
import org.questwright.engine.text.Paragraph;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.TextWindowState;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Gui;
import org.questwright.model.game.OptionNumbering;

/** Lays options out for the GUI, text window or band that the engine shows them on. */
public final class OptionLayouts {
  private static final int HANGING_INDENT = 9;

  /** Texts are broken this much short of their area, besides its padding. */
  private static final int SLACK = 2;

  /** Before AGS 3.6.3, options kept this far from the right of a GUI or the screen. */
  private static final int EARLY_MARGIN = 5;

  final OptionsVersion version;
  private final World world;
  private final Screen screen;
  private final Things things;
  private final Sprites sprites;
  private final Lettering lettering;
  private final Translator translator;
  private final TypingLine typingLine;

  public OptionLayouts(
      Game game,
      World world,
      Screen screen,
      Things things,
      Sprites sprites,
      Lettering lettering,
      Translator translator,
      TypingLine typingLine) {
    version = OptionsVersion.of(game);
    this.world = world;
    this.screen = screen;
    this.things = things;
    this.sprites = sprites;
    this.lettering = lettering;
    this.translator = translator;
    this.typingLine = typingLine;
  }

  OptionLayout of(Offer offer) {
    Options options = world.options;
    int bulletWidth = options.optionsBullet > 0 ? sprites.width(options.optionsBullet) + 3 : 0;
    boolean numbered = options.optionNumbering == OptionNumbering.SHOWN;
    int indent =
        bulletWidth + (numbered ? lettering.font(options.fontOfOptions()).width("9. ") : 0);
    Gui gui = options.optionsGui;
    GuiState frame = gui == null ? null : things.guis.get(gui.getNumber());
    int width;
    int room;
    int padding = 0;
    if (frame instanceof TextWindowState window) {
      padding = 2 * window.padding;
      width = windowWidth(offer, padding + SLACK + indent) - padding;
      room = width - SLACK - indent;
    } else {
      int margin =
          2 * screen.pixels(world.variables.optionsX) + (version.newLayout() ? 0 : EARLY_MARGIN);
      width = (frame == null ? screen.width() : frame.width) - margin;
      room = width - SLACK - indent - (version.newLayout() ? 0 : 2 * TextFrames.PADDING);
    }
    List<Paragraph> texts = wrap(offer, room);
    int gap = screen.pixels(options.optionsGap);
    int height =
        texts.stream().mapToInt(text -> text.height() + gap).sum()
            + (offer.typing() ? typingLine.height() + gap : 0);
    int hanging = Math.max(0, HANGING_INDENT - (version.hangsLessIndent() ? indent : 0));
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
  private int windowWidth(Offer offer, int margins) {
    int widest = screen.pixels(world.variables.maxOptionWidth);
    int longest =
        wrap(offer, widest - margins).stream().mapToInt(Paragraph::width).max().orElse(widest);
    int needed = longest + margins + (version.newLayout() ? 1 : 4);
    return Math.max(screen.pixels(world.variables.minOptionWidth), Math.min(widest, needed));
  }

  private List<Paragraph> wrap(Offer offer, int room) {
    int font = world.options.fontOfOptions();
    return offer.options().stream()
        .map(option -> lettering.wrap(font, translator.translate(option.text()), room))
        .toList();
  }
}
