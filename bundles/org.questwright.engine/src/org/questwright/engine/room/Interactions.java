package org.questwright.engine.room;

import java.util.List;
import org.questwright.engine.actor.Walking;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Interactive;
import org.questwright.model.game.Scenery;
import org.questwright.pathfinding.Point;

/** Runs the handlers of clicks, or {@code unhandled_event} where there are none. */
public final class Interactions {
  private static final String UNHANDLED = "unhandled_event";

  // What unhandled_event is told was clicked.
  private static final int HOTSPOT = 1;
  private static final int OBJECT = 2;
  private static final int CHARACTER = 3;
  private static final int NOTHING = 4;
  private static final int ITEM = 5;

  // By cursor mode, what unhandled_event is told was done, or -1 if it is not called.
  private static final int[] HOTSPOT_VERBS = {-1, 1, 2, 4, 3, 7, -1, -1, 8, 9};
  private static final int[] ACTOR_VERBS = {-1, 0, 1, 2, 3, 5, -1, -1, 6, 7};
  private static final int OTHER_ITEM_VERB = 4;

  private final World world;
  private final Screen screen;
  private final ThingIndex thingIndex;
  private final MaskQueries maskQueries;
  private final HitTester hitTester;
  private final Callbacks callbacks;
  private final ScriptRunner runner;
  private final Blocking blocking;
  private final Walking walking;

  public Interactions(
      World world,
      Screen screen,
      ThingIndex thingIndex,
      MaskQueries maskQueries,
      HitTester hitTester,
      Callbacks callbacks,
      ScriptRunner runner,
      Blocking blocking,
      Walking walking) {
    this.world = world;
    this.screen = screen;
    this.thingIndex = thingIndex;
    this.maskQueries = maskQueries;
    this.hitTester = hitTester;
    this.callbacks = callbacks;
    this.runner = runner;
    this.blocking = blocking;
    this.walking = walking;
  }

  /** Does what a click with a cursor mode at a point of the screen does. */
  public void click(int screenX, int screenY, int mode) {
    if (!screen.showsRoom(screenX, screenY)) {
      return;
    }
    if (walks(mode)) {
      world.listener.walked();
      Point target = new Point(screen.roomX(screenX, screenY), screen.roomY(screenX, screenY));
      int hotspot = maskQueries.hotspotAt(target.x(), target.y());
      Point walkTo =
          hotspot == 0 || world.variables.useWalkToPoints == 0
              ? null
              : maskQueries.walkToPoint(hotspot);
      walking.walk(world.player(), walkTo == null ? target : walkTo, false, false);
    } else {
      world.variables.usedMode = mode;
      run(clicked(screenX, screenY), mode);
    }
  }

  /** Tells whether such a click would do anything. */
  public boolean isAvailable(int screenX, int screenY, int mode) {
    return walks(mode) || isAvailable(clicked(screenX, screenY), mode);
  }

  /** Tells whether a thing has a handler for a cursor mode. */
  public boolean isAvailable(Clickable clickable, int mode) {
    Scenery target = hitTester.definitionOf(clickable);
    return target != null && !(handler(target, mode).isEmpty() && target.getOnAnyClick().isEmpty());
  }

  public void run(Clickable clickable, int mode) {
    world.listener.interacted(clickable, mode);
    noteItem(mode);
    if (clickable instanceof HotspotHandle hotspot
        && mode != CursorState.WALK
        && (mode != CursorState.LOOK || world.options.walkToLook)
        && world.variables.useWalkToPoints != 0) {
      approach(world.player(), hotspot.number);
    }
    Scenery target = hitTester.definitionOf(clickable);
    String own = target == null ? "" : handler(target, mode);
    String any = target == null ? "" : target.getOnAnyClick();
    if (own.isEmpty() && any.isEmpty()) {
      reportUnhandled(clickable, mode);
      return;
    }
    int scene = runner.scene();
    for (String handler : List.of(own, any)) {
      if (scene != runner.scene()) {
        return;
      }
      if (clickable instanceof CharacterState character) {
        callbacks.inScript(character.definition.getHandlerScript(), handler, character, mode);
      } else {
        callbacks.inRoom(
            handler,
            clickable instanceof ObjectState object
                ? thingIndex.object(object.definition.getNumber())
                : clickable,
            mode);
      }
    }
  }

  public void run(ItemState item, int mode) {
    world.listener.interacted(item, mode);
    noteItem(mode);
    if (isAvailable(item, mode)) {
      callbacks.inScript(item.definition.getHandlerScript(), handler(item, mode), item, mode);
    } else {
      callbacks.inGlobalScript(
          UNHANDLED, ITEM, isItemVerb(mode) ? ACTOR_VERBS[mode] : OTHER_ITEM_VERB);
    }
  }

  public boolean isAvailable(ItemState item, int mode) {
    return !handler(item, mode).isEmpty();
  }

  /** Walks a character to a hotspot's walk-to point, if it has one, and waits for that. */
  public void approach(CharacterState character, int hotspot) {
    Point point = maskQueries.walkToPoint(hotspot);
    if (point != null && character.visible) {
      walking.walk(character, point, false, false);
      blocking.untilAtRest(() -> !character.isMoving());
    }
  }

  private boolean walks(int mode) {
    return mode == CursorState.WALK && world.options.walkOnClick;
  }

  private Clickable clicked(int screenX, int screenY) {
    Clickable clickable = hitTester.spotAt(screenX, screenY);
    return clickable == null ? thingIndex.hotspot(0) : clickable;
  }

  private void noteItem(int mode) {
    if (mode == CursorState.USE_INVENTORY) {
      ItemState item = world.player().activeItem;
      world.variables.usedItem = item == null ? -1 : item.definition.getNumber();
    }
  }

  private void reportUnhandled(Clickable clickable, int mode) {
    if (mode < 0 || mode >= ACTOR_VERBS.length || ACTOR_VERBS[mode] < 0) {
      return;
    }
    if (clickable instanceof HotspotHandle hotspot) {
      callbacks.inGlobalScript(
          UNHANDLED, hotspot.number == 0 ? NOTHING : HOTSPOT, HOTSPOT_VERBS[mode]);
    } else {
      callbacks.inGlobalScript(
          UNHANDLED, clickable instanceof ObjectState ? OBJECT : CHARACTER, ACTOR_VERBS[mode]);
    }
  }

  private static boolean isItemVerb(int mode) {
    return mode >= CursorState.LOOK && mode <= CursorState.USE_INVENTORY;
  }

  private static String handler(ItemState item, int mode) {
    return isItemVerb(mode)
        ? commonHandler(item.definition, mode)
        : item.definition.getOnOtherClick();
  }

  private static String handler(Scenery target, int mode) {
    return switch (mode) {
      case CursorState.WALK -> target instanceof Hotspot hotspot ? hotspot.getOnStand() : "";
      case CursorState.PICK_UP -> target.getOnPickUp();
      case CursorState.USER_1 -> target.getOnMode8();
      case CursorState.USER_2 -> target.getOnMode9();
      default -> commonHandler(target, mode);
    };
  }

  private static String commonHandler(Interactive target, int mode) {
    return switch (mode) {
      case CursorState.LOOK -> target.getOnLook();
      case CursorState.INTERACT -> target.getOnInteract();
      case CursorState.TALK -> target.getOnTalk();
      case CursorState.USE_INVENTORY -> target.getOnUseInventory();
      default -> "";
    };
  }
}
