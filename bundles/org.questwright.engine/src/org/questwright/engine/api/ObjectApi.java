package org.questwright.engine.api;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.actor.Collisions;
import org.questwright.engine.actor.Props;
import org.questwright.engine.asset.Views;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.path.Point;
import org.questwright.engine.room.CustomProperties;
import org.questwright.engine.room.Interactions;
import org.questwright.engine.room.Locator;
import org.questwright.engine.script.runtime.TextBuffer;
import org.questwright.engine.world.Lighting;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Require;
import org.questwright.engine.world.Things;

/** The members of {@code Object}. */
@ScriptApi("Object")
public final class ObjectApi {
  private final Things things;
  private final Props props;
  private final Locator locator;
  private final Interactions interactions;
  private final CustomProperties properties;
  private final Collisions collisions;
  private final Blocking blocking;

  public ObjectApi(
      Things things,
      Props props,
      Locator locator,
      Interactions interactions,
      CustomProperties properties,
      Collisions collisions,
      Blocking blocking) {
    this.things = things;
    this.props = props;
    this.locator = locator;
    this.interactions = interactions;
    this.properties = properties;
    this.collisions = collisions;
    this.blocking = blocking;
  }

  @ScriptFunction(help = "Returns the clickable object at a point of the screen, or null.")
  public @Nullable ObjectHandle getAtScreenXY(int x, int y) {
    ObjectState found = locator.objectAt(x, y);
    return found == null ? null : things.object(found.definition.getNumber());
  }

  @ScriptFunction(
      help = "Plays a loop of the view that SetView gave it, with extra ticks between the frames.")
  public void animate(
      @This ObjectHandle object,
      int loop,
      int delay,
      @As("RepeatStyle") @Default("eOnce") int repeat,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle,
      @As("Direction") @Default("eForwards") int direction) {
    ObjectState state = of(object);
    props.animate(state, loop, delay, repeat == Styles.Repeat.REPEAT, Styles.backwards(direction));
    if (Styles.blocks(blockingStyle)) {
      blocking.untilAtRest(() -> !state.pose.animating);
    }
  }

  @ScriptFunction(help = "Moves it to a point, by some units in each tick.")
  public void move(
      @This ObjectHandle object,
      int x,
      int y,
      int speed,
      @As("BlockingStyle") @Default("eNoBlock") int blockingStyle,
      @As("WalkWhere") @Default("eWalkableAreas") int where) {
    ObjectState state = of(object);
    props.move(state, new Point(x, y), speed, Styles.anywhere(where));
    if (Styles.blocks(blockingStyle)) {
      blocking.untilAtRest(() -> state.route == null);
    }
  }

  @ScriptFunction(help = "Puts its bottom left corner at a point, and ends any move.")
  public void setPosition(@This ObjectHandle object, int x, int y) {
    props.place(of(object), x, y);
  }

  @ScriptFunction(
      help = "Shows a frame of a view. Without a loop or frame it keeps the present one.")
  public void setView(
      @This ObjectHandle object, int view, @Default("-1") int loop, @Default("-1") int frame) {
    props.setView(of(object), things.views.get(view), loop, frame);
  }

  @ScriptFunction(help = "Ends its animation at the present frame.")
  public void stopAnimating(@This ObjectHandle object) {
    of(object).pose.animating = false;
  }

  @ScriptFunction(help = "Ends its move where it is.")
  public void stopMoving(@This ObjectHandle object) {
    of(object).route = null;
  }

  @ScriptFunction(help = "Paints it onto the background for this visit, and switches it off.")
  public void mergeIntoBackground(@This ObjectHandle object) {
    props.merge(of(object));
  }

  @ScriptFunction(
      help = "Colours it, in place of the region's tint. Saturation and luminance are percentages.")
  public void tint(
      @This ObjectHandle object, int red, int green, int blue, int saturation, int luminance) {
    Lighting tint = new Lighting();
    tint.tint(red, green, blue, saturation, luminance);
    of(object).tint = tint;
  }

  @ScriptFunction(help = "Lets regions tint it again.")
  public void removeTint(@This ObjectHandle object) {
    of(object).tint = null;
  }

  @ScriptFunction(help = "Runs its event for a cursor mode, as a click would.")
  public void runInteraction(@This ObjectHandle object, @As("CursorMode") int mode) {
    interactions.run(of(object), mode);
  }

  @ScriptFunction(help = "Tells whether its rectangle overlaps another object's.")
  public boolean isCollidingWithObject(@This ObjectHandle object, ObjectHandle other) {
    return collisions.overlap(of(object), of(other)) > 0;
  }

  @ScriptFunction(help = "Returns a custom property that is a number or a boolean.")
  public int getProperty(@This ObjectHandle object, String property) {
    return properties.number(of(object).definition, property);
  }

  @ScriptFunction(help = "Returns a custom property that is a text.")
  public String getTextProperty(@This ObjectHandle object, String property) {
    return properties.text(of(object).definition, property);
  }

  @ScriptFunction(
      help = "Copies a custom property's text. Use GetTextProperty instead.",
      available = @Available(legacy = Available.Legacy.STRINGS))
  public void getPropertyText(@This ObjectHandle object, String property, TextBuffer buffer) {
    buffer.set(getTextProperty(object, property));
  }

  @ScriptFunction(
      name = "GetName",
      help = "Copies its name. Use Name instead.",
      available = @Available(legacy = Available.Legacy.STRINGS))
  public void copyName(@This ObjectHandle object, TextBuffer buffer) {
    buffer.set(getName(object));
  }

  @ScriptAttribute(name = "ID", help = "Its number in the room.")
  public int getId(@This ObjectHandle object) {
    return object.number;
  }

  @ScriptAttribute(help = "The name that the player sees.")
  public String getName(@This ObjectHandle object) {
    return locator.nameOf(of(object));
  }

  @ScriptAttribute(help = "Whether Animate is playing a loop.")
  public boolean isAnimating(@This ObjectHandle object) {
    return of(object).pose.animating;
  }

  @ScriptAttribute(help = "Whether Move is under way.")
  public boolean isMoving(@This ObjectHandle object) {
    return of(object).route != null;
  }

  @ScriptAttribute(help = "The line by which it is sorted among other things, or 0 for its Y.")
  public int getBaseline(@This ObjectHandle object) {
    return Math.max(0, of(object).baseline);
  }

  public void setBaseline(@This ObjectHandle object, int value) {
    of(object).baseline = value;
  }

  @ScriptAttribute(help = "The width that characters walk around, or 0 for that of its picture.")
  public int getBlockingWidth(@This ObjectHandle object) {
    return of(object).blockingWidth;
  }

  public void setBlockingWidth(@This ObjectHandle object, int value) {
    of(object).blockingWidth = value;
  }

  @ScriptAttribute(help = "The depth that characters walk around, or 0 for the usual.")
  public int getBlockingHeight(@This ObjectHandle object) {
    return of(object).blockingHeight;
  }

  public void setBlockingHeight(@This ObjectHandle object, int value) {
    of(object).blockingHeight = value;
  }

  @ScriptAttribute(help = "Whether clicks find it.")
  public boolean isClickable(@This ObjectHandle object) {
    return of(object).clickable;
  }

  public void setClickable(@This ObjectHandle object, boolean value) {
    of(object).clickable = value;
  }

  @ScriptAttribute(help = "Its view, or 0 while it shows a plain sprite.")
  public int getView(@This ObjectHandle object) {
    return Views.number(of(object).pose.view, 0);
  }

  @ScriptAttribute(help = "The loop that it shows.")
  public int getLoop(@This ObjectHandle object) {
    return of(object).pose.loop;
  }

  @ScriptAttribute(help = "The frame that it shows.")
  public int getFrame(@This ObjectHandle object) {
    return of(object).pose.frame;
  }

  @ScriptAttribute(help = "The sprite that it shows. Setting it ends any animation.")
  public int getGraphic(@This ObjectHandle object) {
    return of(object).image;
  }

  public void setGraphic(@This ObjectHandle object, int value) {
    props.setImage(of(object), value);
  }

  @ScriptAttribute(help = "Whether it is at full size on every walkable area.")
  public boolean isIgnoreScaling(@This ObjectHandle object) {
    return !of(object).scaledByArea;
  }

  public void setIgnoreScaling(@This ObjectHandle object, boolean value) {
    of(object).scaledByArea = !value;
    of(object).scale = 100;
  }

  @ScriptAttribute(help = "Whether it is drawn in front of all walk-behinds.")
  public boolean isIgnoreWalkbehinds(@This ObjectHandle object) {
    return of(object).ignoresWalkBehinds;
  }

  public void setIgnoreWalkbehinds(@This ObjectHandle object, boolean value) {
    of(object).ignoresWalkBehinds = value;
  }

  @ScriptAttribute(help = "Whether solid characters walk around it.")
  public boolean isSolid(@This ObjectHandle object) {
    return of(object).solid;
  }

  public void setSolid(@This ObjectHandle object, boolean value) {
    of(object).solid = value;
  }

  @ScriptAttribute(help = "From 0, solid, to 100, invisible.")
  public int getTransparency(@This ObjectHandle object) {
    return of(object).transparency;
  }

  public void setTransparency(@This ObjectHandle object, int value) {
    of(object).transparency = Require.range("the transparency", value, 0, 100);
  }

  @ScriptAttribute(help = "Whether it shows and can be clicked.")
  public boolean isVisible(@This ObjectHandle object) {
    return of(object).visible;
  }

  public void setVisible(@This ObjectHandle object, boolean value) {
    props.setVisible(of(object), value);
  }

  @ScriptAttribute(help = "Its left edge.")
  public int getX(@This ObjectHandle object) {
    return of(object).x;
  }

  public void setX(@This ObjectHandle object, int value) {
    setPosition(object, value, getY(object));
  }

  @ScriptAttribute(help = "Its bottom edge.")
  public int getY(@This ObjectHandle object) {
    return of(object).y;
  }

  public void setY(@This ObjectHandle object, int value) {
    setPosition(object, getX(object), value);
  }

  private ObjectState of(ObjectHandle object) {
    return things.resolve(object);
  }
}
