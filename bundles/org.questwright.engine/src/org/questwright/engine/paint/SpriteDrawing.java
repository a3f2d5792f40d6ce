package org.questwright.engine.paint;

import org.questwright.engine.world.PaintEnums;
import org.questwright.engine.world.SurfaceState;
import org.questwright.model.game.Game;
import org.questwright.model.game.SpriteAlphaStyle;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Draws sprites and surfaces on surfaces, by the rules of the game's version and settings. */
public final class SpriteDrawing {
  /** A rectangle in a surface's coordinates, whose size a script may have left out. */
  public record Box(int x, int y, int width, int height) {
    static final Box WHOLE = new Box(0, 0, PaintEnums.NO_VALUE, PaintEnums.NO_VALUE);
  }

  private final Surfaces surfaces;
  private final DynamicSprites sprites;
  private final Compatibility compatibility;

  /** A transparency takes the place of a sprite's alpha channel, and is not combined with it. */
  private final boolean classic;

  public SpriteDrawing(Game game, Surfaces surfaces, DynamicSprites sprites) {
    this.surfaces = surfaces;
    this.sprites = sprites;
    compatibility = new Compatibility(game);
    classic =
        compatibility.has(Quirk.SURFACES_OVERLAY)
            && game.getSettings().getSpriteAlphaStyle() == SpriteAlphaStyle.CLASSIC;
  }

  public Raster sprite(int number) {
    return compatibility.has(Quirk.TOLERATES_BAD_DRAWING)
        ? sprites.orStandIn(number)
        : sprites.existing(number);
  }

  /** Stretches a part of a source over a place. Either has the source's size if it has none. */
  public void draw(SurfaceState surface, Raster source, int transparency, Box place, Box cut) {
    int percent =
        compatibility.has(Quirk.TOLERATES_BAD_DRAWING)
            ? Math.max(0, Math.min(100, transparency))
            : Require.range("transparency", transparency, 0, 100);
    int x = surfaces.pixels(surface, cut.x());
    int y = surfaces.pixels(surface, cut.y());
    int width = length(surface, cut.width(), source.width());
    int height = length(surface, cut.height(), source.height());
    if (width < 1
        || height < 1
        || x >= source.width()
        || y >= source.height()
        || (long) x + width <= 0
        || (long) y + height <= 0) {
      return;
    }
    // A cut that starts outside is moved in, and keeps what it can of its size.
    x = Math.max(0, x);
    y = Math.max(0, y);
    width = Math.min(width, source.width() - x);
    height = Math.min(height, source.height() - y);
    Raster part =
        width == source.width() && height == source.height()
            ? source
            : Transforms.part(source, x, y, width, height);
    Blits.draw(
        classic && percent > 0 ? Transforms.withoutAlpha(part) : part,
        surfaces.edit(surface),
        surfaces.pixels(surface, place.x()),
        surfaces.pixels(surface, place.y()),
        length(surface, place.width(), source.width()),
        length(surface, place.height(), source.height()),
        percent);
  }

  /** Draws all of one surface at the top left of another, as before AGS 3.6. */
  public void drawWhole(SurfaceState surface, SurfaceState source, int transparency) {
    Raster target = surfaces.edit(surface);
    Raster drawn = surfaces.read(source);
    if (!compatibility.has(Quirk.TOLERATES_BAD_DRAWING) && drawn.picture() == target.picture()) {
      throw new ScriptError("a surface cannot be drawn onto itself");
    }
    if (!compatibility.has(Quirk.TOLERATES_BAD_DRAWING)
        && Require.range("transparency", transparency, 0, 99) > 0
        && target.isIndexed()) {
      throw new ScriptError("an 8-bit surface cannot be drawn with transparency");
    }
    if (transparency == 0
        && (!compatibility.has(Quirk.SURFACES_OVERLAY)
            || surface.background >= 0 && target.isIndexed())) {
      Blits.copy(drawn, target, 0, 0);
    } else {
      draw(surface, drawn, transparency, Box.WHOLE, Box.WHOLE);
    }
  }

  private int length(SurfaceState surface, int given, int whole) {
    return given == PaintEnums.NO_VALUE ? whole : surfaces.pixels(surface, given);
  }
}
