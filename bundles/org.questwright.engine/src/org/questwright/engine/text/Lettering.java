package org.questwright.engine.text;

import java.util.HashMap;
import java.util.Map;
import org.questwright.engine.asset.AssetFailure;
import org.questwright.engine.asset.Colors;
import org.questwright.engine.draw.Canvas;
import org.questwright.engine.port.Assets;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.engine.world.Numbered;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Typeface;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Font;
import org.questwright.model.game.Game;
import org.questwright.model.game.OutlineStyle;

/** Opens the game's fonts, and sets text in them. */
public final class Lettering {
  /** The largest multiplier or outline, beyond which drawing a line would take seconds. */
  private static final int MOST_TIMES = 32;

  private final Assets assets;
  private final World world;
  private final Colors colors;
  private final Numbered<Font> definitions;
  private final Map<Font, GameFont> opened = new HashMap<>();
  private final int factor;
  private final AgsVersion version;
  private boolean smooth;

  public Lettering(Game game, Screen screen, Assets assets, World world, Colors colors) {
    this.assets = assets;
    this.world = world;
    this.colors = colors;
    version = AgsVersion.of(game.getSettings().getAgsVersion());
    definitions = new Numbered<>("font", game.getFonts(), Font::getNumber);
    factor = game.getSettings().isHighResFonts() ? 1 : screen.scaled(1);
  }

  public int fontCount() {
    return definitions.limit();
  }

  /** Returns a font's number, or stops the script if there is no such font. */
  public int require(int number) {
    return definitions.get(number).getNumber();
  }

  public GameFont font(int number) {
    if (smooth != (world.options.antiAliasFonts && !colors.isIndexed())) {
      smooth = !smooth;
      opened.clear();
    }
    Font definition = definitions.get(number);
    GameFont font = opened.get(definition);
    if (font == null) {
      Font behind =
          definition.getOutline() == OutlineStyle.FONT ? definition.getOutlineFont() : null;
      GameFont.Letters letters = open(definition);
      boolean modern = version.isAtLeast(NominalFace.OWN_METRICS);
      // Since AGS 3.6 an outline has a thickness of its own, which a font's multiplier leaves
      // alone.
      int grain = modern ? Math.min(factor, letters.factor()) : letters.factor();
      int border =
          definition.getOutline() == OutlineStyle.AUTOMATIC
              ? grain * within(definition.getOutlineThickness())
              : 0;
      font =
          new GameFont(letters, behind == null ? null : open(behind), definition, border, modern);
      opened.put(definition, font);
    }
    return font;
  }

  /** Breaks a text into lines that are narrower than a width in pixels, without its voice cue. */
  public Paragraph wrap(int font, String text, int width) {
    return Paragraph.wrap(font(font), VoiceCue.of(text).text(), width);
  }

  /** Draws one line in a colour number, in the game's direction of writing. */
  public void draw(Canvas canvas, GameFont font, String line, int x, int y, int color) {
    String ordered =
        world.options.rightToLeft ? new StringBuilder(line).reverse().toString() : line;
    font.draw(canvas, ordered, x, y, colors.argb(color), colors.argb(world.variables.shadowColor));
  }

  /** Draws lines, aligned within a width by one of the scripts' {@code Alignment} values. */
  public void draw(
      Canvas canvas, Paragraph text, int x, int y, int width, int alignment, int color) {
    GameFont font = text.font();
    int top = y;
    for (String line : text.lines()) {
      draw(canvas, font, line, x + indent(width, font.width(line), alignment), top, color);
      top += font.lineHeight();
    }
  }

  /** Returns where in some room a line starts, by one of the scripts' {@code Alignment} values. */
  public static int indent(int room, int width, int alignment) {
    return switch (Alignments.column(alignment)) {
      case 1 -> room / 2 - width / 2;
      case 2 -> room - width;
      default -> 0;
    };
  }

  private static int within(int multiple) {
    return Math.max(1, Math.min(MOST_TIMES, multiple));
  }

  private GameFont.Letters open(Font font) {
    try {
      int times = factor * within(font.getSizeMultiplier());
      int size = font.getSize() * times;
      Typeface face = assets.typeface(font.getFile(), size, smooth);
      return face instanceof BitmapFont
          ? new GameFont.Letters(face, times, font.getVerticalOffset())
          : new GameFont.Letters(
              NominalFace.of(face, font, size, smooth, version), 1, font.getVerticalOffset());
    } catch (InputException e) {
      throw new AssetFailure(e);
    }
  }
}
