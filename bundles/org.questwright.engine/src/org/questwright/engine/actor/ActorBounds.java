package org.questwright.engine.actor;

import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Works out the rectangles that the pictures of characters and objects cover, in pixels of the
 * room.
 */
public final class ActorBounds {
  private final World world;
  private final Screen screen;
  private final Sprites sprites;
  private final Views views;
  private final MaskQueries maskQueries;
  private final Compatibility compatibility;
  private final ScriptWarnings warnings;

  public ActorBounds(
      World world,
      Screen screen,
      Sprites sprites,
      Views views,
      MaskQueries maskQueries,
      Compatibility compatibility,
      ScriptWarnings warnings) {
    this.world = world;
    this.screen = screen;
    this.sprites = sprites;
    this.views = views;
    this.maskQueries = maskQueries;
    this.compatibility = compatibility;
    this.warnings = warnings;
  }

  public int image(Actor actor) {
    return actor instanceof ObjectState object ? object.image : views.image(actor.pose);
  }

  /** Tells whether there is a picture to show, which a character without a view lacks. */
  public boolean hasPicture(Actor actor) {
    return actor instanceof ObjectState || Views.frame(actor.pose) != null;
  }

  public int width(Actor actor) {
    return scaled(actor, sprites.width(image(actor)));
  }

  public int height(Actor actor) {
    return scaled(actor, sprites.height(image(actor)));
  }

  public int left(Actor actor) {
    return screen.pixels(actor.x)
        + (actor instanceof CharacterState character
            ? offset(character, character.offsetX) - width(actor) / 2
            : 0);
  }

  /** Returns the first row. The last is just above the actor's y. */
  public int top(Actor actor) {
    return screen.pixels(actor.y)
        - height(actor)
        + (actor instanceof CharacterState character
            ? offset(character, character.offsetY) - offset(character, screen.pixels(character.z))
            : 0);
  }

  /** Returns the top of a character's head, by the frame that it last showed. */
  public int headTop(CharacterState character) {
    return screen.pixels(character.y)
        - offset(character, screen.pixels(character.z))
        - (character.shownHeight > 0 ? character.shownHeight : height(character));
  }

  /** Tells whether a click at a point finds an actor. */
  public boolean contains(Actor actor, int x, int y) {
    int column = x - left(actor);
    int row = y - top(actor);
    if (!hasPicture(actor) || column < 0 || row < 0) {
      return false;
    }
    int width = width(actor);
    int height = height(actor);
    if (column >= width || row >= height) {
      return false;
    }
    int image = image(actor);
    int across = Views.isFlipped(actor.pose) ? width - 1 - column : column;
    return !world.options.pixelPerfect
        || sprites.isSolidAt(
            image, across * sprites.width(image) / width, row * sprites.height(image) / height);
  }

  /** Sets an actor's size by the walkable area under it. Off all areas it keeps its size. */
  void rescale(Actor actor) {
    if (actor.scaledByArea && actor.visible) {
      int area = maskQueries.areaNear(actor.x, actor.y);
      if (area != 0 || world.currentRoom().nearScales[0] != 100) {
        actor.scale = maskQueries.scale(area, actor.y);
      }
    }
    if (actor instanceof CharacterState character && actor.visible) {
      character.shownHeight = height(actor);
    }
  }

  private int offset(CharacterState character, int pixels) {
    return world.options.scalesOffsets ? pixels * character.scale / 100 : pixels;
  }

  private static int scaled(Actor actor, int length) {
    return Math.max(1, length * actor.scale / 100);
  }

  /** Sets the size of an actor that the walkable areas do not scale. */
  public void setScale(Actor actor, int percent) {
    if (actor.scaledByArea) {
      String fault = "Scaling cannot be set while ManualScaling is off";
      if (!compatibility.has(Quirk.IGNORES_BAD_ORDERS)) {
        throw new ScriptError(fault);
      }
      warnings.warn(fault);
    } else {
      actor.scale =
          compatibility.has(Quirk.WIDER_SCALES_AND_SPEEDS)
              ? Math.max(1, Math.min(Short.MAX_VALUE, percent))
              : Require.range("the scaling", percent, 5, 200);
    }
  }
}
