package org.questwright.engine.bindings.legacy;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.bindings.common.ActorEnums;
import org.questwright.engine.bindings.room.ObjectApi;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ThingIndex;
import org.questwright.script.runtime.TextBuffer;

/** Implements the obsolete global script functions that members of {@code Object} replaced. */
@ScriptApi
public final class LegacyObjectApi {
  private final ThingIndex thingIndex;
  private final ObjectApi objects;

  public LegacyObjectApi(ThingIndex thingIndex, ObjectApi objects) {
    this.thingIndex = thingIndex;
    this.objects = objects;
  }

  @ScriptFunction(
      help = "Use Object.GetAtScreenXY instead. Returns -1 for none.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int getObjectAt(int x, int y) {
    ObjectHandle found = objects.getAtScreenXY(x, y, ActorEnums.Hit.INTERACTABLE);
    return found == null ? -1 : found.number;
  }

  @ScriptFunction(
      help = "Use Object.MergeIntoBackground instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void mergeObject(int object) {
    objects.mergeIntoBackground(get(object));
  }

  @ScriptFunction(
      help = "Use Object.Tint instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectTint(
      int object, int red, int green, int blue, int saturation, int luminance) {
    objects.tint(get(object), red, green, blue, saturation, luminance);
  }

  @ScriptFunction(
      help = "Use Object.RemoveTint instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void removeObjectTint(int object) {
    objects.removeTint(get(object));
  }

  @ScriptFunction(
      help = "Use Object.StopMoving instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void stopObjectMoving(int object) {
    objects.stopMoving(get(object));
  }

  @ScriptFunction(
      help = "Use Object.RunInteraction instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void runObjectInteraction(int object, @As("CursorMode") int mode) {
    objects.runInteraction(get(object), mode);
  }

  @ScriptFunction(
      help = "Use Object.GetProperty instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int getObjectProperty(int object, String property) {
    return objects.getProperty(get(object), property);
  }

  @ScriptFunction(
      help = "Use Object.GetTextProperty instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void getObjectPropertyText(int object, String property, TextBuffer buffer) {
    objects.getPropertyText(get(object), property, buffer);
  }

  @ScriptFunction(
      help = "Use Object.Animate instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void animateObject(int object, int loop, int delay, int repeat) {
    animateObjectEx(object, loop, delay, repeat, 0, 0);
  }

  @ScriptFunction(
      help = "Use Object.Animate instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void animateObjectEx(
      int object, int loop, int delay, int repeat, int direction, int blocking) {
    objects.animate(get(object), loop, delay, repeat, blocking, direction, 0, 100);
  }

  @ScriptFunction(
      help = "Use Object.Visible instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void objectOff(int object) {
    objects.setVisible(get(object), false);
  }

  @ScriptFunction(
      help = "Use Object.Visible instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void objectOn(int object) {
    objects.setVisible(get(object), true);
  }

  @ScriptFunction(
      help = "Use Object.Baseline instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectBaseline(int object, int baseline) {
    objects.setBaseline(get(object), baseline);
  }

  @ScriptFunction(
      help = "Use Object.Baseline instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int getObjectBaseline(int object) {
    return objects.getBaseline(get(object));
  }

  @ScriptFunction(
      help = "Use Object.SetView instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectFrame(int object, int view, int loop, int frame) {
    objects.setView(get(object), view, loop, frame);
  }

  @ScriptFunction(
      help = "Use Object.Graphic instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectGraphic(int object, int sprite) {
    objects.setGraphic(get(object), sprite);
  }

  @ScriptFunction(
      help = "Use Object.SetView instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectView(int object, int view) {
    objects.setView(get(object), view, -1, 0);
  }

  @ScriptFunction(
      help = "Use Object.Transparency instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectTransparency(int object, int transparency) {
    objects.setTransparency(get(object), transparency);
  }

  @ScriptFunction(
      help = "Use Object.Move instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void moveObject(int object, int x, int y, int speed) {
    objects.move(get(object), x, y, speed, 0, 0);
  }

  @ScriptFunction(
      help = "Use Object.Move with eAnywhere instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void moveObjectDirect(int object, int x, int y, int speed) {
    objects.move(get(object), x, y, speed, 0, 1);
  }

  @ScriptFunction(
      help = "Use Object.SetPosition instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectPosition(int object, int x, int y) {
    objects.setPosition(get(object), x, y);
  }

  @ScriptFunction(
      help = "Use Object.IsCollidingWithObject instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int areObjectsColliding(int first, int second) {
    return objects.isCollidingWithObject(get(first), get(second)) ? 1 : 0;
  }

  @ScriptFunction(
      help = "Use Object.Name instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void getObjectName(int object, TextBuffer buffer) {
    objects.copyName(get(object), buffer);
  }

  @ScriptFunction(
      help = "Use Object.X instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int getObjectX(int object) {
    return objects.getX(get(object));
  }

  @ScriptFunction(
      help = "Use Object.Y instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int getObjectY(int object) {
    return objects.getY(get(object));
  }

  @ScriptFunction(
      help = "Use Object.Graphic instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int getObjectGraphic(int object) {
    return objects.getGraphic(get(object));
  }

  @ScriptFunction(
      help = "Use Object.Animating instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int isObjectAnimating(int object) {
    return objects.isAnimating(get(object)) ? 1 : 0;
  }

  @ScriptFunction(
      help = "Use Object.Moving instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int isObjectMoving(int object) {
    return objects.isMoving(get(object)) ? 1 : 0;
  }

  @ScriptFunction(
      help = "Use Object.Visible instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public int isObjectOn(int object) {
    return objects.isVisible(get(object)) ? 1 : 0;
  }

  @ScriptFunction(
      help = "Use Object.Clickable instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectClickable(int object, int clickable) {
    objects.setClickable(get(object), clickable != 0);
  }

  @ScriptFunction(
      help = "Use Object.IgnoreWalkbehinds instead.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public void setObjectIgnoreWalkbehinds(int object, int ignore) {
    objects.setIgnoreWalkbehinds(get(object), ignore != 0);
  }

  private ObjectHandle get(int number) {
    return thingIndex.object(number);
  }
}
