package org.questwright.playtest.drive;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.Screen;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.GuiVisibility;
import org.questwright.pathfinding.Point;
import org.questwright.playthrough.KeySpelling;
import org.questwright.playthrough.Target;
import org.questwright.recording.TargetResolver;

/**
 * Works a game's user interface without knowing it: tries one strategy after another, takes back
 * each that fails, and remembers the one that works.
 */
final class InterfaceStrategies {
  /** One way to do something, which tells whether it has worked. */
  record Strategy(String name, BooleanSupplier act) {
    Strategy then(BooleanSupplier more) {
      return new Strategy(name, () -> act.getAsBoolean() && more.getAsBoolean());
    }
  }

  private final SteppedSession session;
  private final InputDriver driver;
  private final HitPointFinder hitPoints;

  /** The name of the way that has worked last, for each purpose. */
  final Map<String, String> preferred = new TreeMap<>();

  InterfaceStrategies(SteppedSession session, InputDriver driver, HitPointFinder hitPoints) {
    this.session = session;
    this.driver = driver;
    this.hitPoints = hitPoints;
  }

  /** Takes the first way that works, or else leaves the game as it is. */
  boolean find(String purpose, Stream<Strategy> strategies) {
    ResumePoint before = session.mark();
    for (Strategy strategy :
        strategies
            .sorted(Comparator.comparing(each -> !each.name().equals(preferred.get(purpose))))
            .toList()) {
      long ticks = session.ticks();
      if (strategy.act().getAsBoolean()) {
        preferred.put(purpose, strategy.name());
        return true;
      }
      if (session.ticks() != ticks) {
        session.goTo(before);
      }
    }
    return false;
  }

  /** Returns a click on each button. Those that set a cursor mode come first. */
  Stream<Strategy> buttons() {
    TargetResolver targets = new TargetResolver(session.engine());
    return targets.controls().stream()
        .filter(ButtonState.class::isInstance)
        .map(ButtonState.class::cast)
        .sorted(
            Comparator.comparing(
                button -> button.button().getClickAction() != ClickAction.SET_CURSOR_MODE))
        .map(
            button -> {
              Target name = targets.targetOf(button);
              // The engine's own dialogs are made anew when a try is taken back.
              return new Strategy(
                  name.toString(),
                  () ->
                      targets.controls().stream()
                          .filter(control -> targets.targetOf(control).equals(name))
                          .findFirst()
                          .filter(control -> click(control, MouseButton.LEFT))
                          .isPresent());
            });
  }

  /** Returns the ways in which interfaces open and close their windows, apart from buttons. */
  Stream<Strategy> shortcuts() {
    return Stream.of(
            Stream.of(Key.TAB, Key.I, Key.ESCAPE)
                .map(
                    key ->
                        new Strategy(
                            KeySpelling.of(key),
                            () -> {
                              driver.press(List.of(key));
                              return true;
                            })),
            Stream.of(new Strategy("right-click", this::rightClickNothing)),
            edges())
        .flatMap(strategies -> strategies);
  }

  /** Returns moves of the mouse to where scripts let bars slide in and out. */
  Stream<Strategy> edges() {
    Screen screen = session.part(Screen.class);
    return Stream.of(0, screen.height() - 1, screen.height() / 2)
        .map(
            y ->
                new Strategy(
                    "mouse to " + y,
                    () -> {
                      driver.move(new Point(screen.width() / 2, y));
                      driver.idle(40, () -> false);
                      return true;
                    }));
  }

  /** Returns the same way, which counts only if it does nothing but work the interface. */
  Strategy harmless(Strategy strategy) {
    return new Strategy(
        strategy.name(),
        () -> {
          int from = session.events().size();
          CurrentRoom currentRoom = session.world().visit;
          BooleanSupplier harmed =
              () ->
                  session.world().visit != currentRoom
                      || session.world().awaited instanceof InputWait.Choice
                      || session.events().subList(from, session.events().size()).stream()
                          .anyMatch(
                              event ->
                                  event instanceof PlayEvent.Said
                                      || event instanceof PlayEvent.Interacted
                                      || event == PlayEvent.Plain.RESTORED);
          if (!strategy.act().getAsBoolean()) {
            return false;
          }
          driver.settle(harmed);
          return session.ending().isEmpty() && !harmed.getAsBoolean();
        });
  }

  boolean rightClickNothing() {
    Screen screen = session.part(Screen.class);
    Camera camera = session.world().camera;
    Optional<Point> free =
        hitPoints.floorNear(
            new Point(
                screen.units(camera.x + camera.width / 2),
                screen.units(camera.y + camera.height / 2)));
    free.filter(this::reach).ifPresent(point -> driver.click(point, MouseButton.RIGHT));
    return free.isPresent();
  }

  /** Moves the mouse onto a thing and clicks, if it can. */
  boolean click(Object thing, MouseButton button) {
    Optional<Point> point = point(thing);
    point.ifPresent(at -> driver.click(at, button));
    return point.isPresent();
  }

  /**
   * Moves the mouse onto a thing, which may move or drop down meanwhile, and returns where it is.
   */
  Optional<Point> point(Object thing) {
    Optional<Point> first = hitPoints.at(thing);
    if (first.isEmpty()) {
      return first;
    }
    Optional<GuiState> gui =
        thing instanceof ControlState control
            ? Optional.of(control.gui)
            : thing instanceof GuiState own
                ? Optional.of(own)
                : thing instanceof ItemState
                    ? new TargetResolver(session.engine())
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
      driver.move(new Point(first.get().x(), 0));
      driver.move(first.get());
    }
    return session.ending().isEmpty() ? hitPoints.at(thing) : first;
  }

  /** A bar that has dropped down goes away only when the mouse is below it. */
  private boolean reach(Point point) {
    if (session.world().mouse.droppedGui != null) {
      driver.move(new Point(point.x(), session.part(Screen.class).height() - 1));
    }
    driver.move(point);
    return true;
  }
}
