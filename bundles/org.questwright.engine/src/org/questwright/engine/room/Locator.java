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
    int x = screen.roomX(screenX, screenY);
    int y = screen.roomY(screenX, screenY);
    if (world.visit == null || x < 0 || y < 0 || x >= art.width() || y >= art.height()) {
      return null;
    }
    Actor character = characterAt(screenX, screenY);
    Actor object = objectAt(screenX, screenY);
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
    int hotspot = floor.hotspotAt(x, y);
    return hotspot == 0 ? null : things.hotspot(hotspot);
  }

  public @Nullable CharacterState characterAt(int screenX, int screenY) {
    CharacterState front = null;
    for (int i = 0; i < world.characters.size(); i++) {
      CharacterState character = world.characters.get(i);
      if (world.isHere(character) && covers(character, front, screenX, screenY)) {
        front = character;
      }
    }
    return front;
  }

  public @Nullable ObjectState objectAt(int screenX, int screenY) {
    List<ObjectState> objects = world.room().objects;
    ObjectState front = null;
    for (int i = 0; i < objects.size(); i++) {
      if (covers(objects.get(i), front, screenX, screenY)) {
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

  private boolean covers(Actor actor, @Nullable Actor front, int screenX, int screenY) {
    return actor.visible
        && actor.clickable
        && (front == null || actor.effectiveBaseline() >= front.effectiveBaseline())
        && bodies.contains(
            actor,
            screen.pixels(screen.roomX(screenX, screenY)),
            screen.pixels(screen.roomY(screenX, screenY)));
  }
}
