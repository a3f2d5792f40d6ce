package org.questwright.engine.room;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.actor.Bodies;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Spot;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.World;
import org.questwright.model.game.Scenery;

/** Finds what the mouse would point at. Points are in units of the screen; GUIs are ignored. */
public final class Locator {
  private final World world;
  private final Screen screen;
  private final Things things;
  private final Floor floor;
  private final RoomArt art;
  private final Bodies bodies;
  private final Translator translator;

  public Locator(
      World world,
      Screen screen,
      Things things,
      Floor floor,
      RoomArt art,
      Bodies bodies,
      Translator translator) {
    this.world = world;
    this.screen = screen;
    this.things = things;
    this.floor = floor;
    this.art = art;
    this.bodies = bodies;
    this.translator = translator;
  }

  /** Returns the frontmost character, object or hotspot at a point, but not hotspot 0. */
  public @Nullable Spot spotAt(int screenX, int screenY) {
    return spotAt(screenX, screenY, false);
  }

  /** Does the same, and may also find what takes no clicks or is switched off. */
  public @Nullable Spot spotAt(int screenX, int screenY, boolean any) {
    int x = screen.roomX(screenX, screenY);
    int y = screen.roomY(screenX, screenY);
    if (world.visit == null || x < 0 || y < 0 || x >= art.width() || y >= art.height()) {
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
            || floor.walkBehindBaselineAt(x, y) <= front.effectiveBaseline())) {
      return front;
    }
    int hotspot = floor.hotspotAt(x, y, any);
    return hotspot == 0 ? null : things.hotspot(hotspot);
  }

  public @Nullable CharacterState characterAt(int screenX, int screenY) {
    return characterAt(screenX, screenY, false);
  }

  /** Does the same, and may also find one that is not clickable. */
  public @Nullable CharacterState characterAt(int screenX, int screenY, boolean any) {
    return characterInRoom(screen.roomX(screenX, screenY), screen.roomY(screenX, screenY), any);
  }

  /** Does the same for a point of the room. */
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
  public String nameOf(@Nullable Spot spot) {
    if (spot instanceof CharacterState character) {
      return translator.translate(character.name.get());
    }
    String given =
        spot instanceof ObjectState object
            ? object.name
            : spot instanceof HotspotHandle hotspot
                ? world.room().hotspotNames.get(hotspot.number)
                : null;
    if (given != null) {
      return translator.translate(given);
    }
    Scenery definition = spot == null ? null : definitionOf(spot);
    return definition == null ? "" : translator.translate(definition.getDescription());
  }

  /** Returns what the project says of a thing. A hotspot may be without. */
  public @Nullable Scenery definitionOf(Spot spot) {
    if (spot instanceof CharacterState character) {
      return character.definition;
    }
    return spot instanceof ObjectState object
        ? object.definition
        : floor.hotspot(((HotspotHandle) spot).number);
  }

  private boolean covers(Actor actor, @Nullable Actor front, int x, int y, boolean any) {
    return actor.visible
        && (any || actor.clickable)
        && (front == null || actor.effectiveBaseline() >= front.effectiveBaseline())
        && bodies.contains(actor, screen.pixels(x), screen.pixels(y));
  }
}
