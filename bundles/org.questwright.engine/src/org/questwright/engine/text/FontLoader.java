package org.questwright.engine.text;

import org.questwright.engine.port.AssetFailure;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.world.Screen;
import org.questwright.media.font.RenderOptions;
import org.questwright.media.font.ScalableFace;
import org.questwright.media.font.Typeface;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Font;
import org.questwright.model.game.Game;
import org.questwright.model.game.OutlineStyle;
import org.questwright.model.game.Settings;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Makes a {@link GameFont} of a font's definition and files. */
public final class FontLoader {
  /** The largest multiplier or outline, beyond which drawing a line would take seconds. */
  private static final int MOST_TIMES = 32;

  final Compatibility compatibility;

  private final Assets assets;
  private final Frontend frontend;
  private final Settings settings;

  /** How many pixels make one of a low-resolution game. */
  private final int detail;

  /** How many times the fonts are enlarged that were made for a lower resolution. */
  private final int factor;

  public FontLoader(Game game, Screen screen, Assets assets, Frontend frontend) {
    this.assets = assets;
    this.frontend = frontend;
    settings = game.getSettings();
    compatibility = new Compatibility(game);
    detail = screen.scaled(1);
    factor = settings.isHighResFonts() ? 1 : detail;
  }

  GameFont load(Font font, boolean antiAlias) {
    boolean smooth = antiAlias && canSmooth(settings.getColorDepth(), compatibility);
    GlyphBlending glyphBlending =
        settings.getColorDepth() == ColorDepth.HIGH_COLOR
            ? GlyphBlending.HIGH_COLOR
            : GlyphBlending.TRUE_COLOR;
    ScaledGlyphs scaledGlyphs = letters(font, smooth);
    Font behind = font.getOutline() == OutlineStyle.FONT ? font.getOutlineFont() : null;
    return new GameFont(
        scaledGlyphs,
        behind == null ? null : letters(behind, smooth),
        font.getOutline() == OutlineStyle.AUTOMATIC
            ? border(font, scaledGlyphs, glyphBlending)
            : AutomaticOutline.NONE,
        font.getLineSpacing(),
        glyphBlending,
        compatibility);
  }

  /** Text is never smooth in an 8-bit game. */
  static boolean canSmooth(ColorDepth depth, Compatibility compatibility) {
    return depth == ColorDepth.TRUE_COLOR
        || depth == ColorDepth.HIGH_COLOR && compatibility.has(Quirk.SMOOTHS_16_BIT_TEXT);
  }

  private AutomaticOutline border(
      Font font, ScaledGlyphs scaledGlyphs, GlyphBlending glyphBlending) {
    int thickness = within(font.getOutlineThickness());
    if (compatibility.has(Quirk.OWN_FONT_METRICS)) {
      // Since AGS 3.6 a font's multiplier leaves the thickness of its outline alone.
      thickness *= Math.min(factor, scaledGlyphs.factor());
      return new AutomaticOutline(
          thickness, 2 * thickness, font.isRoundOutline(), GlyphBlending.LAYERED);
    }
    boolean enlarged = scaledGlyphs.factor() > 1;
    thickness *=
        enlarged && compatibility.has(Quirk.OUTLINE_FOLLOWS_RESOLUTION)
            ? detail
            : scaledGlyphs.factor();
    // Older versions add only one low-resolution pixel to a text's width, unless the font is a
    // bitmap font that is meant to be enlarged.
    boolean bothSides =
        detail > 1 || enlarged || scaledGlyphs.isBitmap() && !settings.isHighResFonts();
    return new AutomaticOutline(
        thickness, 2 * thickness - (bothSides ? 0 : 1), font.isRoundOutline(), glyphBlending);
  }

  private ScaledGlyphs letters(Font font, boolean smooth) {
    int times = factor * within(font.getSizeMultiplier());
    Typeface face;
    try {
      face = assets.typeface(font.getFile(), rendering(font, times, smooth));
    } catch (InputException e) {
      throw new AssetFailure(e);
    }
    if (face instanceof ScalableFace scalable) {
      face = new NominalFace(scalable, font, compatibility, damage -> warn(font, damage));
      times = 1;
    }
    int height = font.getCustomHeight() > 0 ? font.getCustomHeight() : face.height() * times;
    return new ScaledGlyphs(face, times, height, font.getVerticalOffset(), font.getLetterSpacing());
  }

  private static RenderOptions rendering(Font font, int times, boolean smooth) {
    RenderOptions.Fitting fitting =
        switch (font.getGridFit()) {
          case NONE -> RenderOptions.Fitting.NONE;
          case SHAPES -> RenderOptions.Fitting.SHAPES;
          case FULL -> RenderOptions.Fitting.FULL;
        };
    return new RenderOptions(font.getSize() * times, smooth, fitting);
  }

  private void warn(Font font, String damage) {
    frontend.log(Diagnostic.warning(Location.of(font.getFile()), damage).toString());
  }

  private static int within(int multiple) {
    return Math.max(1, Math.min(MOST_TIMES, multiple));
  }
}
