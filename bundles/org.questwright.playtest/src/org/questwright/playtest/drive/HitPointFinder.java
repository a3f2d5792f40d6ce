package org.questwright.playtest.drive;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.engine.session.LiveActor;
import org.questwright.engine.session.LiveCharacter;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveGui;
import org.questwright.engine.session.LiveHotspot;
import org.questwright.engine.session.LiveItem;
import org.questwright.engine.session.LiveObject;
import org.questwright.engine.session.LiveRoom;
import org.questwright.engine.session.LiveScenery;
import org.questwright.engine.session.LiveScreen;
import org.questwright.engine.session.PixelBox;
import org.questwright.model.game.Label;
import org.questwright.pathfinding.Point;
import org.questwright.playthrough.Target;
import org.questwright.recording.TargetResolver;

/** Finds a pixel of the screen at which a click hits a given thing of a running game. */
public final class HitPointFinder {
  private final SteppedSession session;
  private final MaskSampler masks = new MaskSampler();

  HitPointFinder(SteppedSession session) {
    this.session = session;
  }

  /**
   * Returns a pixel of the screen at which a click hits a thing now, or will once the mouse is
   * there.
   *
   * @param wanted a {@link LiveThing}, a {@link Target} for a part of the ground or a place on the
   *     screen, or a {@link Point} of the room
   */
  public Optional<Point> at(Object wanted) {
    Object thing = current(wanted);
    LiveScreen screen = session.screen();
    if (thing instanceof Target.Place place) {
      return Optional.of(new Point(screen.pixels(place.x()), screen.pixels(place.y())));
    } else if (thing instanceof LiveControl control) {
      return onControl(control, control.bounds());
    } else if (thing instanceof LiveGui gui) {
      return within(gui, gui.bounds()).filter(point -> controlAt(gui, point).isEmpty()).findFirst();
    } else if (thing instanceof LiveItem item) {
      return session.things().activeControls().stream()
          .flatMap(window -> window.cellOf(item).flatMap(cell -> onControl(window, cell)).stream())
          .findFirst();
    }
    return inRoom(thing)
        .flatMap(screen::pixelsShowing)
        .filter(
            point ->
                screen.reachesRoom(point)
                    && (!(thing instanceof LiveScenery)
                        || session.things().sceneryAt(point).equals(Optional.of(thing))))
        .findFirst();
  }

  /** Returns a point of the room that belongs to a thing which is out of sight. */
  public Optional<Point> beyondScreen(Object thing) {
    return inRoom(current(thing))
        .filter(point -> session.screen().pixelsShowing(point).findAny().isEmpty())
        .findFirst();
  }

  /** Returns a pixel with nothing on it, as near as can be to a point of the room. */
  Optional<Point> floorNear(Point place) {
    LiveScreen screen = session.screen();
    Point wanted = screen.pixelTowards(place);
    return grid(new PixelBox(0, 0, screen.width(), screen.height()))
        .filter(screen::reachesRoom)
        .min(
            Comparator.comparingInt(
                (Point point) ->
                    Math.abs(point.x() - wanted.x()) * 2
                        + Math.abs(point.y() - wanted.y())
                        + (session.things().sceneryAt(point).isPresent() ? 60 : 0)));
  }

  /** Says why a thing cannot be clicked. */
  String obstacle(Object wanted) {
    Object thing = current(wanted);
    if (thing instanceof LiveCharacter character && !character.isInCurrentRoom()) {
      return "it is in room "
          + character.room()
          + ", and the player in room "
          + session.room().number();
    } else if (thing instanceof LiveActor actor && !(actor.isVisible() && actor.isClickable())) {
      return actor.isVisible() ? "it is not clickable" : "it is not visible";
    } else if (thing instanceof LiveItem item) {
      return session.things().player().inventory().contains(item)
          ? "no inventory window can be made to show it"
          : "the player does not have it";
    } else if (thing instanceof LiveControl || thing instanceof LiveGui) {
      return "it is hidden, disabled or under another GUI";
    }
    return inRoom(thing).findAny().isEmpty()
        ? "it is switched off, or has no pixels"
        : beyondScreen(thing).isPresent()
            ? "it is out of sight, and walking does not bring it in"
            : "it is covered by a GUI or another thing";
  }

  private static Object current(Object thing) {
    return thing instanceof LiveObject object ? object.current() : thing;
  }

  /** Returns points of the room, in units, that may belong to a thing; the likeliest first. */
  private Stream<Point> inRoom(Object thing) {
    LiveRoom room = session.room();
    if (thing instanceof LiveActor actor) {
      LiveScreen screen = session.screen();
      boolean there =
          actor.isVisible()
              && actor.isClickable()
              && !(actor instanceof LiveCharacter character && !character.isInCurrentRoom());
      return !there
          ? Stream.empty()
          : actor
              .bounds()
              .map(HitPointFinder::grid)
              .orElseGet(Stream::empty)
              .map(point -> new Point(screen.units(point.x()), screen.units(point.y())))
              .filter(point -> room.contains(point.x(), point.y()) && actor.covers(point));
    } else if (thing instanceof LiveHotspot hotspot) {
      return masks.sample(
          room,
          TargetResolver.numbered(hotspot),
          (x, y) -> room.hotspotAt(x, y) == hotspot.number());
    } else if (thing instanceof Target.Numbered part) {
      return masks.sample(
          room,
          part,
          (x, y) ->
              part.kind() == Target.Kind.AREA
                  ? room.walkableAreaAt(x, y) == part.number()
                  : room.regionAt(x, y) == part.number() && room.walkableAreaAt(x, y) != 0);
    } else if (thing instanceof Target.Side side) {
      LiveRoom.Edges edges = room.edges();
      return masks.sample(
          room, side, (x, y) -> isBeyond(side, edges, x, y) && room.walkableAreaAt(x, y) != 0);
    }
    return thing instanceof Point place ? Stream.of(place) : Stream.empty();
  }

  private static boolean isBeyond(Target.Side side, LiveRoom.Edges edges, int x, int y) {
    return switch (side) {
      case LEFT -> x <= edges.left();
      case RIGHT -> x >= edges.right();
      case BOTTOM -> y >= edges.bottom();
      case TOP -> y <= edges.top();
    };
  }

  private Optional<Point> onControl(LiveControl control, PixelBox part) {
    LiveGui gui = control.gui();
    return within(gui, part)
        .filter(point -> controlAt(gui, point).equals(Optional.of(control)))
        .findFirst();
  }

  /** Returns the points of a box that are on a GUI, and under no other. */
  private Stream<Point> within(LiveGui gui, PixelBox box) {
    List<LiveGui> guis = session.things().activeGuis();
    return !guis.contains(gui)
        ? Stream.empty()
        : grid(box)
            .filter(
                point ->
                    session.screen().contains(point)
                        && gui.contains(point)
                        && guis.stream()
                            .noneMatch(
                                other ->
                                    other.isAbove(gui)
                                        && !other.dropsDown()
                                        && other.contains(point)));
  }

  /** Returns the middle of a box, and then ever more of its points. */
  private static Stream<Point> grid(PixelBox box) {
    return IntStream.of(1, 3, 9, 40)
        .boxed()
        .flatMap(
            parts ->
                IntStream.range(0, box.width() > 0 && box.height() > 0 ? parts * parts : 0)
                    .mapToObj(
                        cell ->
                            new Point(
                                box.x() + (2 * (cell % parts) + 1) * box.width() / (2 * parts),
                                box.y() + (2 * (cell / parts) + 1) * box.height() / (2 * parts))));
  }

  /** A play-through may name a label that lets the click through to its GUI. */
  private static Optional<LiveControl> controlAt(LiveGui gui, Point point) {
    return gui.controlAt(point, true)
        .or(
            () ->
                gui.controlAt(point, false)
                    .filter(control -> control.definition() instanceof Label))
        .filter(LiveControl::isEnabled);
  }
}
