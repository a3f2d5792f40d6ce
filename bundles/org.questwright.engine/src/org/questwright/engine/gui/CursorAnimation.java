package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;

/** Animates the mouse cursor with the first loop of its view. */
final class CursorAnimation {

  private final World world;
  private final ThingIndex thingIndex;
  private final Views views;
  private final MouseTargets mouseTargets;

  CursorAnimation(World world, ThingIndex thingIndex, Views views, MouseTargets mouseTargets) {
    this.world = world;
    this.thingIndex = thingIndex;
    this.views = views;
    this.mouseTargets = mouseTargets;
  }

  void tick() {
    MouseState mouse = world.mouse;
    Pose pose = mouse.pose;
    CursorState cursor = thingIndex.cursors.find(mouse.shownMode);
    boolean moved = mouse.x != mouse.lastX || mouse.y != mouse.lastY;
    mouse.lastX = mouse.x;
    mouse.lastY = mouse.y;
    if (!isPosed(cursor)) {
      mouse.posedMode = mouse.shownMode;
      pose.view = cursor == null ? null : cursor.view;
      pose.animating = false;
      pose.frame = 0;
      pose.wait = 0;
    }
    int frames = Views.frameCount(pose.view, 0);
    if (cursor == null || frames == 0 || cursor.definition.isAnimateOnlyWhenMoving() && !moved) {
      return;
    }
    if (cursor.definition.isAnimateOnlyOnHotspots()
        && !mouseTargets.isOnRoomThing(mouse.x, mouse.y)) {
      pose.animating = false;
    } else if (pose.wait > 0) {
      pose.wait--;
    } else {
      pose.animating = true;
      pose.frame = (pose.frame + 1) % frames;
      pose.wait = cursor.delay + Views.delay(pose);
      views.playSound(pose, 100);
    }
  }

  /** Returns the sprite of the cursor that is shown. */
  int image(CursorState cursor) {
    return world.mouse.pose.animating && isPosed(cursor)
        ? views.image(world.mouse.pose)
        : cursor.image;
  }

  private boolean isPosed(@Nullable CursorState cursor) {
    MouseState mouse = world.mouse;
    return cursor != null && mouse.posedMode == mouse.shownMode && mouse.pose.view == cursor.view;
  }
}
