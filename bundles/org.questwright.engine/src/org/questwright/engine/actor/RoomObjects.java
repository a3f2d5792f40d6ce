package org.questwright.engine.actor;

import org.questwright.engine.asset.Animation;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.World;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.model.game.View;
import org.questwright.pathfinding.Point;
import org.questwright.render.Canvas;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Moves and animates the current room's objects. */
public final class RoomObjects {
  private static final int FULL_VOLUME = 100;

  private final World world;
  private final Views views;
  private final RoutePlanner routePlanner;
  private final ActorBounds actorBounds;
  private final Sprites sprites;
  private final RoomGraphics graphics;
  private final Compatibility compatibility;
  private final ScriptWarnings warnings;

  public RoomObjects(
      World world,
      Views views,
      RoutePlanner routePlanner,
      ActorBounds actorBounds,
      Sprites sprites,
      RoomGraphics graphics,
      Compatibility compatibility,
      ScriptWarnings warnings) {
    this.world = world;
    this.views = views;
    this.routePlanner = routePlanner;
    this.compatibility = compatibility;
    this.warnings = warnings;
    this.actorBounds = actorBounds;
    this.sprites = sprites;
    this.graphics = graphics;
  }

  /** Sets an object on its way. If there is none, any move that is under way goes on. */
  public void move(ObjectState object, Point target, int speed, boolean anywhere) {
    Route route =
        routePlanner.route(object, object.place(), target, routePlanner.pace(speed), anywhere);
    if (route != null) {
      object.route = route;
    }
  }

  public void place(ObjectState object, int x, int y) {
    if (object.route != null && compatibility.has(Quirk.IGNORES_BAD_ORDERS)) {
      warnings.warn("object " + object.definition.getNumber() + " cannot be placed while it moves");
      return;
    }
    object.route = null;
    object.x = x;
    object.y = y;
  }

  public void setVisible(ObjectState object, boolean visible) {
    object.visible = visible;
    if (!visible) {
      object.route = null;
    }
  }

  public void setImage(ObjectState object, int image) {
    object.image = image;
    object.pose.view = null;
    object.pose.loop = 0;
    object.pose.frame = 0;
    object.pose.animating = false;
  }

  /** Shows a frame of a view. A negative loop or frame keeps the present one, if it exists. */
  public void setView(ObjectState object, View view, int loop, int frame) {
    Pose pose = object.pose;
    pose.view = view;
    pose.animating = false;
    if (loop >= 0) {
      pose.loop = loop;
    } else {
      Facing.findLoop(pose);
    }
    if (compatibility.has(Quirk.TOLERATES_BAD_LOOPS) && pose.loop >= Views.loopCount(view)) {
      pose.loop = 0;
    }
    Views.requireLoop(view, pose.loop, compatibility);
    int wanted = frame >= 0 ? frame : pose.frame;
    pose.frame = wanted < Views.frameCount(view, pose.loop) ? wanted : 0;
    show(object);
  }

  public void animate(ObjectState object, Animation animation) {
    View view = object.pose.view;
    if (view == null) {
      throw new ScriptError(
          "object "
              + object.definition.getNumber()
              + " has no view to animate; call SetView first");
    }
    Views.requireLoop(view, animation.loop(), compatibility);
    animation.start(object.pose);
    show(object);
  }

  /** Paints an object onto the background that shows, and switches it off. */
  public void merge(ObjectState object) {
    int frame = world.currentRoom().background;
    Picture background = graphics.editBackground(frame);
    Picture picture =
        sprites
            .texture(object.image)
            .picture()
            .resized(actorBounds.width(object), actorBounds.height(object));
    int left = actorBounds.left(object);
    int top = actorBounds.top(object);
    boolean flipped = Views.isFlipped(object.pose);
    if (background instanceof IndexedBitmap target) {
      stamp(picture, target.indices(), left, top, flipped);
    } else {
      new Canvas(background.toBitmap(), world.palette)
          .draw(picture, left, top, picture.width(), picture.height(), flipped);
    }

    setVisible(object, false);
  }

  void tick(ObjectState object) {
    Route route = object.route;
    if (route != null) {
      boolean cornered;
      do {
        cornered = route.advance(object, compatibility);
      } while (cornered && compatibility.has(Quirk.ROUNDS_CORNERS) && !route.isDone());
      object.route = route.isDone() ? null : route;
    }
    if (views.tick(object.pose, FULL_VOLUME)) {
      object.image = views.image(object.pose);
    }
  }

  private void stamp(Picture picture, Mask target, int left, int top, boolean flipped) {
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        int index = indexAt(picture, flipped ? picture.width() - 1 - x : x, y);
        if (index != 0) {
          target.set(left + x, top + y, index);
        }
      }
    }
  }

  private int indexAt(Picture picture, int x, int y) {
    if (picture instanceof IndexedBitmap indexed) {
      return indexed.indices().get(x, y);
    }
    int argb = picture.toBitmap().get(x, y);
    return argb >>> 24 == 0 ? 0 : Colors.nearestSlot(world.palette, argb);
  }

  private void show(ObjectState object) {
    object.image = views.image(object.pose);
    views.playSound(object.pose, FULL_VOLUME);
  }
}
