package org.questwright.engine.scene;

import org.questwright.engine.actor.ActorBounds;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.Lighting;
import org.questwright.engine.world.World;
import org.questwright.render.DrawList;
import org.questwright.render.Quad;
import org.questwright.render.Texture;

/** Draws a character or object: scaled, flipped, lit and faded. */
public final class ActorPainter {
  private final World world;
  private final MaskQueries maskQueries;
  private final ActorBounds actorBounds;
  private final Sprites sprites;
  private final Colors colors;
  private final DarkSprites darkSprites = new DarkSprites();

  public ActorPainter(
      World world,
      MaskQueries maskQueries,
      ActorBounds actorBounds,
      Sprites sprites,
      Colors colors) {
    this.world = world;
    this.maskQueries = maskQueries;
    this.actorBounds = actorBounds;
    this.sprites = sprites;
    this.colors = colors;
  }

  boolean shows(Actor actor) {
    return actor.visible && actor.transparency < 100 && actorBounds.hasPicture(actor);
  }

  /** Adds an actor at its place in the room. */
  Quad draw(DrawList list, Actor actor) {
    Lighting light = maskQueries.lightOn(actor);
    Texture sprite = sprites.texture(actorBounds.image(actor));
    // An 8-bit game can darken, but neither brighten nor tint.
    if (colors.isIndexed() && light.amount == 0 && light.level < 0) {
      sprite = darkSprites.darken(sprite, Math.max(-100, light.level), world.palette);
    }
    Quad quad =
        list.draw(
                sprite,
                actorBounds.left(actor),
                actorBounds.top(actor),
                actorBounds.width(actor),
                actorBounds.height(actor))
            .flip(Views.isFlipped(actor.pose))
            .fade(colors.opacity(actor.transparency));
    return colors.isIndexed() || isBlackRegionTint(light, actor)
        ? quad
        : quad.tint(light.rgb, light.amount, light.luminance).light(light.level);
  }

  /** AGS takes a region's black tint for none, while any other black tint turns things grey. */
  private boolean isBlackRegionTint(Lighting light, Actor actor) {
    return light.amount > 0
        && light.rgb == 0
        && light != actor.tint
        && light != world.effects.ambient;
  }
}
