package org.questwright.playtest.drive;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.questwright.engine.path.Point;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.Awaited;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Visit;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.GuiVisibility;
import org.questwright.recording.Scene;
import org.questwright.playthrough.KeySpelling;
import org.questwright.playthrough.Target;

/**
 * Works an interface that it does not know, as a new player would: it tries one way after another,
 * takes back each that fails, and remembers the one that works.
 */
final class Ways {
  /** One way to do something, which tells whether it has worked. */
  record Way(String name, BooleanSupplier act) {
    Way then(BooleanSupplier more) {
      return new Way(name, () -> act.getAsBoolean() && more.getAsBoolean());
    }
  }

  private final Session session;
  private final Hands hands;
  private final Aim aim;

  /** The name of the way that has worked last, for each purpose. */
  final Map<String, String> habits = new TreeMap<>();

  Ways(Session session, Hands hands, Aim aim) {
    this.session = session;
    this.hands = hands;
    this.aim = aim;
  }

  /** Takes the first way that works, or else leaves the game as it is. */
  boolean find(String purpose, Stream<Way> ways) {
    Mark before = session.mark();
    for (Way way :
        ways.sorted(Comparator.comparing(each -> !each.name().equals(habits.get(purpose))))
            .toList()) {
      long ticks = session.ticks();
      if (way.act().getAsBoolean()) {
        habits.put(purpose, way.name());
        return true;
      }
      if (session.ticks() != ticks) {
        session.goTo(before);
      }
    }
    return false;
  }

  /** Returns a click on each button. Those that set a cursor mode come first. */
  Stream<Way> buttons() {
    Scene scene = new Scene(session.engine());
    return scene.controls().stream()
        .filter(ButtonState.class::isInstance)
        .map(ButtonState.class::cast)
        .sorted(
            Comparator.comparing(
                button -> button.button().getClickAction() != ClickAction.SET_CURSOR_MODE))
        .map(
            button -> {
              Target name = scene.targetOf(button);
              // The engine's own dialogs are made anew when a try is taken back.
              return new Way(
                  name.toString(),
                  () ->
                      scene.controls().stream()
                          .filter(control -> scene.targetOf(control).equals(name))
                          .findFirst()
                          .filter(control -> click(control, MouseButton.LEFT))
                          .isPresent());
            });
  }

  /** Returns the ways in which interfaces open and close their windows, apart from buttons. */
  Stream<Way> shortcuts() {
    return Stream.of(
            Stream.of(Key.TAB, Key.I, Key.ESCAPE)
                .map(
                    key ->
                        new Way(
                            KeySpelling.of(key),
                            () -> {
                              hands.press(List.of(key));
                              return true;
                            })),
            Stream.of(new Way("right-click", this::rightClickNothing)),
            edges())
        .flatMap(ways -> ways);
  }

  /** Returns moves of the mouse to where scripts let bars slide in and out. */
  Stream<Way> edges() {
    Screen screen = session.part(Screen.class);
    return Stream.of(0, screen.height() - 1, screen.height() / 2)
        .map(
            y ->
                new Way(
                    "mouse to " + y,
                    () -> {
                      hands.move(new Point(screen.width() / 2, y));
                      hands.idle(40, () -> false);
                      return true;
                    }));
  }

  /** Returns the same way, which counts only if it does nothing but work the interface. */
  Way harmless(Way way) {
    return new Way(
        way.name(),
        () -> {
          int from = session.events().size();
          Visit visit = session.world().visit;
          BooleanSupplier harmed =
              () ->
                  session.world().visit != visit
                      || session.world().awaited instanceof Awaited.Choice
                      || session.events().subList(from, session.events().size()).stream()
                          .anyMatch(
                              event ->
                                  event instanceof Event.Said
                                      || event instanceof Event.Interacted
                                      || event == Event.Plain.RESTORED);
          if (!way.act().getAsBoolean()) {
            return false;
          }
          hands.settle(harmed);
          return session.ending().isEmpty() && !harmed.getAsBoolean();
        });
  }

  boolean rightClickNothing() {
    Screen screen = session.part(Screen.class);
    Camera camera = session.world().camera;
    Optional<Point> free =
        aim.floorNear(
            new Point(
                screen.units(camera.x + camera.width / 2),
                screen.units(camera.y + camera.height / 2)));
    free.filter(this::reach).ifPresent(point -> hands.click(point, MouseButton.RIGHT));
    return free.isPresent();
  }

  /** Moves the mouse onto a thing and clicks, if it can. */
  boolean click(Object thing, MouseButton button) {
    Optional<Point> point = point(thing);
    point.ifPresent(at -> hands.click(at, button));
    return point.isPresent();
  }

  /**
   * Moves the mouse onto a thing, which may move or drop down meanwhile, and returns where it is.
   */
  Optional<Point> point(Object thing) {
    Optional<Point> first = aim.at(thing);
    if (first.isEmpty()) {
      return first;
    }
    Optional<GuiState> gui =
        thing instanceof ControlState control
            ? Optional.of(control.gui)
            : thing instanceof GuiState own
                ? Optional.of(own)
                : thing instanceof ItemState
                    ? new Scene(session.engine())
                        .controls().stream()
                            .filter(
                                control ->
                                    control instanceof InventoryWindowState
                                        && control.gui.contains(first.get().x(), first.get().y()))
                            .map(control -> control.gui)
                            .findFirst()
                    : Optional.empty();
    if (gui.isEmpty() || gui.get().visibility() != GuiVisibility.MOUSE_AT_TOP) {
      reach(first.get());
    } else {
      hands.move(new Point(first.get().x(), 0));
      hands.move(first.get());
    }
    return session.ending().isEmpty() ? aim.at(thing) : first;
  }

  /** A bar that has dropped down goes away only when the mouse is below it. */
  private boolean reach(Point point) {
    if (session.world().mouse.droppedGui != null) {
      hands.move(new Point(point.x(), session.part(Screen.class).height() - 1));
    }
    hands.move(point);
    return true;
  }
}
