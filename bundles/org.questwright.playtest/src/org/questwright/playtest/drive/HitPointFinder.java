package org.questwright.playtest.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.actor.ActorBounds;
import org.questwright.engine.gui.Controls;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.room.HitTester;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.Panel;
import org.questwright.pathfinding.Point;
import org.questwright.playthrough.Target;
import org.questwright.recording.TargetResolver;

/** Finds a pixel of the screen at which a click hits a given thing of a running game. */
public final class HitPointFinder {
  private static final int MOST_SAMPLES = 400;
  private static final int MOST_KEPT = 2_000;
  private static final int MOST_PROBES = 250_000;

  private final SteppedSession session;
  private final Map<List<Object>, List<Point>> samples = new HashMap<>();

  public HitPointFinder(SteppedSession session) {
    this.session = session;
  }

  /**
   * Returns a pixel of the viewport at which a click hits a thing now, or will once the mouse is
   * there.
   */
  public Optional<Point> at(Object wanted) {
    Object thing = current(wanted);
    if (thing instanceof Target.Place place) {
      return Optional.of(new Point(screen().pixels(place.x()), screen().pixels(place.y())));
    } else if (thing instanceof ControlState control) {
      return within(control.gui, control.x, control.y, control.width, control.height)
          .filter(point -> controlAt(control.gui, point) == control)
          .findFirst();
    } else if (thing instanceof GuiState gui) {
      return within(gui, 0, 0, gui.width, gui.height)
          .filter(point -> controlAt(gui, point) == null)
          .findFirst();
    } else if (thing instanceof ItemState item) {
      return ofItem(item);
    }
    return inRoom(thing)
        .flatMap(this::sightings)
        .filter(point -> isFree(point) && (!(thing instanceof Clickable) || spotAt(point) == thing))
        .findFirst();
  }

  /** Returns a point of the room that belongs to a thing which is out of sight. */
  public Optional<Point> beyondScreen(Object thing) {
    return inRoom(current(thing)).filter(point -> sightings(point).findAny().isEmpty()).findFirst();
  }

  /** Returns a pixel with nothing on it, as near as can be to a point of the room. */
  Optional<Point> floorNear(Point place) {
    Point wanted =
        onScreen(
            screen()
                .viewportNear(
                    screen().pixels(place.x()),
                    screen().pixels(place.y()),
                    screen().pixels(place.y())),
            place);
    return grid(0, 0, screen().width(), screen().height())
        .filter(this::isFree)
        .min(
            Comparator.comparingInt(
                (Point point) ->
                    Math.abs(point.x() - wanted.x()) * 2
                        + Math.abs(point.y() - wanted.y())
                        + (spotAt(point) != null ? 60 : 0)));
  }

  /** Says why a thing cannot be clicked. */
  String obstacle(Object wanted) {
    Object thing = current(wanted);
    World world = session.world();
    if (thing instanceof CharacterState character && !world.isHere(character)) {
      return "it is in room "
          + character.room
          + ", and the player in room "
          + world.room().definition.getNumber();
    } else if (thing instanceof Actor actor && !(actor.visible && actor.clickable)) {
      return actor.visible ? "it is not clickable" : "it is not visible";
    } else if (thing instanceof ItemState item) {
      return world.player().inventory.contains(item)
          ? "no inventory window can be made to show it"
          : "the player does not have it";
    } else if (thing instanceof ControlState || thing instanceof GuiState) {
      return "it is hidden, disabled or under another GUI";
    }
    return inRoom(thing).findAny().isEmpty()
        ? "it is switched off, or has no pixels"
        : beyondScreen(thing).isPresent()
            ? "it is out of sight, and walking does not bring it in"
            : "it is covered by a GUI or another thing";
  }

  /** A room's objects are made anew when a state is put back. */
  private Object current(Object thing) {
    return thing instanceof ObjectState object
            && session.world().room().definition == object.definition.eContainer()
        ? session.world().room().object(object.definition.getNumber())
        : thing;
  }

  private Optional<Point> ofItem(ItemState item) {
    for (ControlState control : new TargetResolver(session.engine()).controls()) {
      if (control instanceof InventoryWindowState window) {
        int cell = session.part(Guis.class).controls.grids.items(window).indexOf(item) - window.top;
        if (cell >= 0 && cell < window.columns() * window.rows()) {
          Optional<Point> point =
              within(
                      window.gui,
                      window.x + window.insetX() + cell % window.columns() * window.cellWidth(),
                      window.y + window.insetY() + cell / window.columns() * window.cellHeight(),
                      window.cellWidth(),
                      window.cellHeight())
                  .filter(each -> controlAt(window.gui, each) == window)
                  .findFirst();
          if (point.isPresent()) {
            return point;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns points of the room, in units, that may belong to a thing; the likeliest first. */
  private Stream<Point> inRoom(Object thing) {
    MaskQueries maskQueries = session.part(MaskQueries.class);
    ActorBounds actorBounds = session.part(ActorBounds.class);
    if (thing instanceof Actor actor) {
      boolean there =
          actor.visible
              && actor.clickable
              && actorBounds.hasPicture(actor)
              && !(actor instanceof CharacterState character && !session.world().isHere(character));
      return !there
          ? Stream.empty()
          : grid(
                  actorBounds.left(actor),
                  actorBounds.top(actor),
                  actorBounds.width(actor),
                  actorBounds.height(actor))
              .map(point -> new Point(screen().units(point.x()), screen().units(point.y())))
              .filter(
                  point ->
                      point.x() >= 0
                          && point.y() >= 0
                          && point.x() < session.part(RoomGraphics.class).width()
                          && point.y() < session.part(RoomGraphics.class).height()
                          && actorBounds.contains(
                              actor, screen().pixels(point.x()), screen().pixels(point.y())));
    } else if (thing instanceof HotspotHandle hotspot) {
      return ground(thing, (x, y) -> maskQueries.hotspotAt(x, y) == hotspot.number);
    } else if (thing instanceof Target.Numbered part) {
      return ground(
          part,
          (x, y) ->
              part.kind() == Target.Kind.AREA
                  ? maskQueries.areaAt(x, y) == part.number()
                  : maskQueries.regionAt(x, y) == part.number() && maskQueries.areaAt(x, y) != 0);
    } else if (thing instanceof Target.Side side) {
      boolean upright = side == Target.Side.LEFT || side == Target.Side.RIGHT;
      int outwards = side == Target.Side.LEFT || side == Target.Side.TOP ? -1 : 1;
      int line = maskQueries.edge(CurrentRoom.Edge.valueOf(side.name()));
      return ground(
          side,
          (x, y) -> ((upright ? x : y) - line) * outwards >= 0 && maskQueries.areaAt(x, y) != 0);
    }
    return thing instanceof Point place ? Stream.of(place) : Stream.empty();
  }

  /** Samples a part of the ground, with the points that lie deep in it first. */
  private Stream<Point> ground(Object thing, BiPredicate<Integer, Integer> has) {
    CurrentRoom currentRoom = session.world().visit();
    RoomGraphics art = session.part(RoomGraphics.class);
    List<Object> key =
        List.of(
            currentRoom.room.definition,
            thing instanceof HotspotHandle hotspot ? hotspot.number : thing,
            art.maskVersion(),
            Arrays.hashCode(currentRoom.removedAreas),
            Arrays.hashCode(currentRoom.room.disabledHotspots),
            Arrays.hashCode(currentRoom.room.disabledRegions));
    if (samples.size() > MOST_KEPT) {
      samples.clear();
    }
    return samples
        .computeIfAbsent(
            key,
            unknown -> {
              int step =
                  (int) Math.ceil(Math.sqrt((double) art.width() * art.height() / MOST_PROBES));
              List<Point> coarse = scan(art, step, has);
              List<Point> all = coarse.isEmpty() && step > 1 ? scan(art, 1, has) : coarse;
              double middleX = all.stream().mapToInt(Point::x).average().orElse(0);
              double middleY = all.stream().mapToInt(Point::y).average().orElse(0);
              return IntStream.range(0, Math.min(all.size(), MOST_SAMPLES))
                  .mapToObj(
                      index ->
                          all.get(
                              (int)
                                  ((long) index * all.size() / Math.min(all.size(), MOST_SAMPLES))))
                  .sorted(
                      Comparator.comparing(
                              (Point point) ->
                                  !(has.test(point.x() - 2, point.y() - 2)
                                      && has.test(point.x() + 2, point.y() + 2)))
                          .thenComparingDouble(
                              point -> Math.hypot(point.x() - middleX, point.y() - middleY)))
                  .toList();
            })
        .stream();
  }

  private static List<Point> scan(RoomGraphics art, int step, BiPredicate<Integer, Integer> has) {
    List<Point> found = new ArrayList<>();
    int width = art.width();
    int height = art.height();
    for (int y = 0; y < height; y += step) {
      for (int x = 0; x < width; x += step) {
        if (has.test(x, y)) {
          found.add(new Point(x, y));
        }
      }
    }
    return found;
  }

  private Stream<Point> within(GuiState gui, int x, int y, int width, int height) {
    List<GuiState> guis = new TargetResolver(session.engine()).guis();
    return !guis.contains(gui)
        ? Stream.empty()
        : grid(gui.x + x, gui.y + y, width, height)
            .filter(
                point ->
                    isOnScreen(point)
                        && gui.contains(point.x(), point.y())
                        && guis.stream()
                            .noneMatch(
                                other ->
                                    other.isAbove(gui)
                                        && other.visibility() != GuiVisibility.MOUSE_AT_TOP
                                        && other.contains(point.x(), point.y())));
  }

  /** Returns the middle of a box, and then ever more of its points. */
  private static Stream<Point> grid(int x, int y, int width, int height) {
    return IntStream.of(1, 3, 9, 40)
        .boxed()
        .flatMap(
            parts ->
                IntStream.range(0, width > 0 && height > 0 ? parts * parts : 0)
                    .mapToObj(
                        cell ->
                            new Point(
                                x + (2 * (cell % parts) + 1) * width / (2 * parts),
                                y + (2 * (cell / parts) + 1) * height / (2 * parts))));
  }

  private @Nullable ControlState controlAt(GuiState gui, Point point) {
    Controls controls = session.part(Guis.class).controls;
    ControlState found = controls.controlAt(gui, point.x(), point.y(), true);
    // A play-through may name a label that lets the click through to its GUI.
    if (found == null
        && controls.controlAt(gui, point.x(), point.y(), false) instanceof LabelState label) {
      found = label;
    }
    return found != null && found.enabled ? found : null;
  }

  /** Tells whether a click at a pixel reaches the room. */
  private boolean isFree(Point point) {
    if (!isOnScreen(point)
        || session.world().awaited != null
        || !screen().showsRoom(screen().units(point.x()), screen().units(point.y()))) {
      return false;
    }
    for (GuiState gui : session.world().guis) {
      if (gui.visible
          && gui.definition instanceof Panel
          && (gui.style == GuiVisibility.MOUSE_AT_TOP
              ? point.y() < gui.popupY
              : gui.clickable && gui.contains(point.x(), point.y()))) {
        return false;
      }
    }
    return true;
  }

  private boolean isOnScreen(Point point) {
    return point.x() >= 0
        && point.y() >= 0
        && point.x() < screen().width()
        && point.y() < screen().height();
  }

  /** Returns the point of the room, in units, at a pixel of the screen. */
  Point placeAt(Point pixel) {
    int x = screen().units(pixel.x());
    int y = screen().units(pixel.y());
    return new Point(screen().roomX(x, y), screen().roomY(x, y));
  }

  /** Returns the pixels at which the viewports show a point of the room. */
  private Stream<Point> sightings(Point place) {
    return session.world().viewports.stream()
        .filter(viewport -> viewport.camera != null)
        .flatMap(
            viewport ->
                Stream.of(onScreen(viewport, place))
                    .filter(
                        point ->
                            isOnScreen(point)
                                && screen().viewportAt(point.x(), point.y()) == viewport));
  }

  /** Aims at the middle of a zoomed point, since its corner may round to the one before. */
  private Point onScreen(Viewport viewport, Point place) {
    return new Point(
        between(
            viewport.screenX(screen().pixels(place.x())),
            viewport.screenX(screen().pixels(place.x() + 1))),
        between(
            viewport.screenY(screen().pixels(place.y())),
            viewport.screenY(screen().pixels(place.y() + 1))));
  }

  /** Returns a pixel from the middle of a stretch, which starts a unit. */
  private int between(int from, int to) {
    return screen().pixels(Math.floorDiv(from + to, 2 * screen().pixels(1)));
  }

  private @Nullable Clickable spotAt(Point point) {
    return session
        .part(HitTester.class)
        .spotAt(screen().units(point.x()), screen().units(point.y()));
  }

  private Screen screen() {
    return session.part(Screen.class);
  }
}
