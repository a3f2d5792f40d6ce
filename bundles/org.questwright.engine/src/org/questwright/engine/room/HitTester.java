package org.questwright.engine.room;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.actor.ActorBounds;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Scenery;

/** Finds what the mouse would point at. Points are in units of the screen; GUIs are ignored. */
public final class HitTester {
  private final World world;
  private final Screen screen;
  private final ThingIndex thingIndex;
  private final MaskQueries maskQueries;
  private final RoomGraphics graphics;
  private final ActorBounds actorBounds;
  private final Translator translator;

  public HitTester(
      World world,
      Screen screen,
      ThingIndex thingIndex,
      MaskQueries maskQueries,
      RoomGraphics graphics,
      ActorBounds actorBounds,
      Translator translator) {
    this.world = world;
    this.screen = screen;
    this.thingIndex = thingIndex;
    this.maskQueries = maskQueries;
    this.graphics = graphics;
    this.actorBounds = actorBounds;
    this.translator = translator;
  }

  /** Returns the frontmost character, object or hotspot at a point, but not hotspot 0. */
  public @Nullable Clickable spotAt(int screenX, int screenY) {
    return spotAt(screenX, screenY, false);
  }

  /**
   * Returns the frontmost character, object or hotspot at a point. With {@code any}, that may be
   * one that takes no clicks or is switched off.
   */
  public @Nullable Clickable spotAt(int screenX, int screenY, boolean any) {
    int x = screen.roomX(screenX, screenY);
    int y = screen.roomY(screenX, screenY);
    if (world.currentRoom == null
        || x < 0
        || y < 0
        || x >= graphics.width()
        || y >= graphics.height()) {
      return null;
    }
    Actor character = characterAt(screenX, screenY, any);
    Actor object = objectAt(screenX, screenY, any);
    Actor front =
        character == null
                || object != null && object.effectiveBaseline() > character.effectiveBaseline()
            ? object
            : character;
    if (front != null
        && (front.ignoresWalkBehinds
            || maskQueries.walkBehindBaselineAt(x, y) <= front.effectiveBaseline())) {
      return front;
    }
    int hotspot = maskQueries.hotspotAt(x, y, any);
    return hotspot == 0 ? null : thingIndex.hotspot(hotspot);
  }

  public @Nullable CharacterState characterAt(int screenX, int screenY) {
    return characterAt(screenX, screenY, false);
  }

  /**
   * Returns the frontmost character at a point of the screen. With {@code any}, that may be one
   * that is not clickable.
   */
  public @Nullable CharacterState characterAt(int screenX, int screenY, boolean any) {
    return characterInRoom(screen.roomX(screenX, screenY), screen.roomY(screenX, screenY), any);
  }

  /**
   * Returns the frontmost character at a point of the room. With {@code any}, that may be one that
   * is not clickable.
   */
  public @Nullable CharacterState characterInRoom(int x, int y, boolean any) {
    CharacterState front = null;
    for (int i = 0; i < world.characters.size(); i++) {
      CharacterState character = world.characters.get(i);
      if (world.isHere(character) && covers(character, front, x, y, any)) {
        front = character;
      }
    }
    return front;
  }

  public @Nullable ObjectState objectAt(int screenX, int screenY) {
    return objectAt(screenX, screenY, false);
  }

  public @Nullable ObjectState objectAt(int screenX, int screenY, boolean any) {
    return objectInRoom(screen.roomX(screenX, screenY), screen.roomY(screenX, screenY), any);
  }

  public @Nullable ObjectState objectInRoom(int x, int y, boolean any) {
    List<ObjectState> objects = world.room().objects;
    ObjectState front = null;
    for (int i = 0; i < objects.size(); i++) {
      if (covers(objects.get(i), front, x, y, any)) {
        front = objects.get(i);
      }
    }
    return front;
  }

  /** Returns the name that the player sees, which is empty for nothing. */
  public String nameOf(@Nullable Clickable clickable) {
    if (clickable instanceof CharacterState character) {
      return translator.translate(character.name.get());
    }
    String given =
        clickable instanceof ObjectState object
            ? object.name
            : clickable instanceof HotspotHandle hotspot
                ? world.room().hotspotNames.get(hotspot.number)
                : null;
    if (given != null) {
      return translator.translate(given);
    }
    Scenery definition = clickable == null ? null : definitionOf(clickable);
    return definition == null ? "" : translator.translate(definition.getDescription());
  }

  /** Returns what the project says of a thing. A hotspot may be without. */
  public @Nullable Scenery definitionOf(Clickable clickable) {
    if (clickable instanceof CharacterState character) {
      return character.definition;
    }
    return clickable instanceof ObjectState object
        ? object.definition
        : maskQueries.hotspot(((HotspotHandle) clickable).number);
  }

  private boolean covers(Actor actor, @Nullable Actor front, int x, int y, boolean any) {
    return actor.visible
        && (any || actor.clickable)
        && (front == null || actor.effectiveBaseline() >= front.effectiveBaseline())
        && actorBounds.contains(actor, screen.pixels(x), screen.pixels(y));
  }
}
