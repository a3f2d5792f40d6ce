package org.questwright.engine.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.questwright.engine.actor.Bodies;
import org.questwright.engine.asset.Colors;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.draw.Clip;
import org.questwright.engine.draw.DrawList;
import org.questwright.engine.draw.Quad;
import org.questwright.engine.room.Cutout;
import org.questwright.engine.room.Floor;
import org.questwright.engine.room.RoomArt;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.Lighting;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.World;

/** Draws the background, and then objects, characters and walk-behinds by their baselines. */
public final class RoomPainter {
  private final World world;
  private final Screen screen;
  private final RoomArt art;
  private final Floor floor;
  private final Bodies bodies;
  private final Sprites sprites;
  private final Colors colors;
  private final List<Actor> actors = new ArrayList<>();
  private final Clip[] clips = new Clip[Things.AREAS];

  /** A baseline in the high half, and in the low half a walk-behind's or else an actor's index. */
  private long[] order = new long[0];

  public RoomPainter(
      World world,
      Screen screen,
      RoomArt art,
      Floor floor,
      Bodies bodies,
      Sprites sprites,
      Colors colors) {
    this.world = world;
    this.screen = screen;
    this.art = art;
    this.floor = floor;
    this.bodies = bodies;
    this.sprites = sprites;
    this.colors = colors;
  }

  void draw(DrawList list, Clip viewport) {
    int left = -world.camera.x;
    int top = screen.top() - world.camera.y;
    list.draw(art.texture(), left, top);
    List<Cutout> cutouts = art.cutouts();
    int count = sort(cutouts);
    int firstActor = list.size();
    for (int i = 0; i < count; i++) {
      int index = (int) order[i];
      if (index < cutouts.size()) {
        cover(list, firstActor, cutouts.get(index), viewport);
      } else {
        drawActor(list, actors.get(index - cutouts.size()), left, top);
      }
    }
  }

  private int sort(List<Cutout> cutouts) {
    actors.clear();
    List<ObjectState> objects = world.room().objects;
    for (int i = 0; i < objects.size(); i++) {
      include(objects.get(i));
    }
    for (int i = 0; i < world.characters.size(); i++) {
      if (world.isHere(world.characters.get(i))) {
        include(world.characters.get(i));
      }
    }
    int count = cutouts.size() + actors.size();
    if (order.length < count) {
      order = new long[2 * count];
    }
    for (int i = 0; i < count; i++) {
      long baseline =
          i < cutouts.size()
              ? world.room().walkBehindBaselines[cutouts.get(i).area()]
              : baseline(actors.get(i - cutouts.size()));
      order[i] = baseline << Integer.SIZE | i;
    }
    Arrays.sort(order, 0, count);
    return count;
  }

  private void include(Actor actor) {
    if (actor.visible && actor.transparency < 100 && bodies.hasPicture(actor)) {
      actors.add(actor);
    }
  }

  private int baseline(Actor actor) {
    return actor.effectiveBaseline() + (actor.ignoresWalkBehinds ? art.height() : 0);
  }

  private void drawActor(DrawList list, Actor actor, int left, int top) {
    Quad quad =
        list.draw(
            sprites.texture(bodies.image(actor)),
            left + bodies.left(actor),
            top + bodies.top(actor),
            bodies.width(actor),
            bodies.height(actor));
    quad.flip(Views.isFlipped(actor.pose)).fade(ofPercent(100 - actor.transparency));
    Lighting light = floor.lightOn(actor);
    if (light.amount > 0 && !colors.isIndexed()) {
      quad.tint(ofPercent(light.amount) << 24 | light.rgb).light(ofPercent(light.luminance - 100));
    } else {
      quad.light(ofPercent(light.level));
    }
  }

  /** Draws a walk-behind, but only around what has been drawn under it. */
  private void cover(DrawList list, int firstActor, Cutout cutout, Clip viewport) {
    int x = cutout.x() - world.camera.x;
    int y = cutout.y() + screen.top() - world.camera.y;
    int endX = x + cutout.texture().picture().width();
    int endY = y + cutout.texture().picture().height();
    int left = endX;
    int top = endY;
    int right = x;
    int bottom = y;
    for (int i = firstActor; i < list.size(); i++) {
      Quad quad = list.get(i);
      if (quad.clip() == viewport
          && quad.x() < endX
          && quad.y() < endY
          && quad.x() + quad.width() > x
          && quad.y() + quad.height() > y) {
        left = Math.min(left, quad.x());
        top = Math.min(top, Math.max(viewport.top(), quad.y()));
        right = Math.max(right, quad.x() + quad.width());
        bottom = Math.max(bottom, Math.min(viewport.bottom(), quad.y() + quad.height()));
      }
    }
    if (left < right && top < bottom) {
      Clip clip = clips[cutout.area()];
      if (clip == null
          || clip.left() != left
          || clip.top() != top
          || clip.right() != right
          || clip.bottom() != bottom) {
        clip = new Clip(left, top, right, bottom);
        clips[cutout.area()] = clip;
      }
      list.clip(clip);
      list.draw(cutout.texture(), x, y);
      list.clip(viewport);
    }
  }

  private static int ofPercent(int percent) {
    return percent * 255 / 100;
  }
}
