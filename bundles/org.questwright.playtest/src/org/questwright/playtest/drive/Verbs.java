package org.questwright.playtest.drive;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.questwright.engine.path.Point;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.engine.world.Awaited;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.Spot;
import org.questwright.engine.world.World;
import org.questwright.model.game.GuiVisibility;
import org.questwright.playtest.drive.Ways.Way;
import org.questwright.recording.Failure;
import org.questwright.recording.Scene;
import org.questwright.playthrough.Target;

/** Uses a verb or an item on a thing, by whatever clicks the game's interface wants for that. */
final class Verbs {
  private static final int MOST_CLICKS = 12;
  private static final int COIN_TICKS = 30;

  private final Session session;
  private final Hands hands;
  private final Aim aim;
  private final Ways ways;

  Verbs(Session session, Hands hands, Aim aim, Ways ways) {
    this.session = session;
    this.hands = hands;
    this.aim = aim;
    this.ways = ways;
  }

  /** Uses a cursor mode, or an item, and closes what it had to open for that. */
  void apply(int mode, Optional<ItemState> item, Object thing) throws Failure {
    List<GuiState> before = openGuis();
    if (item.isPresent()) {
      // With an item in hand, a click may no longer walk.
      if (!(thing instanceof ItemState)
          && session.world().player().inventory.contains(item.get())) {
        bringIntoSight(thing);
      }
      takeInHand(item.get());
      if (!(thing instanceof ItemState)) {
        close(before);
      }
    }
    bringIntoSight(thing);
    if (session.ending().isEmpty() && !use(mode, thing)) {
      throw new Failure(
          "the interface to offer this",
          "no button, click or verb coin does it; if scripts handle this verb themselves, write its"
              + " clicks");
    }
    hands.settle();
    if (thing instanceof ItemState) {
      close(before);
    }
  }

  /** Walks, or works the interface, until a thing can be clicked. */
  void bringIntoSight(Object thing) throws Failure {
    if (thing instanceof ItemState item) {
      openInventory(item);
    } else if (thing instanceof ControlState && aim.at(thing).isEmpty()) {
      ways.find(
          "slide in",
          ways.edges().map(way -> ways.harmless(way).then(() -> aim.at(thing).isPresent())));
    }
    int room = session.world().player().room;
    for (int walks = 0, camera = -1;
        walks < MOST_CLICKS && aim.at(thing).isEmpty() && session.ending().isEmpty();
        walks++) {
      Optional<Point> towards = aim.beyondScreen(thing).flatMap(aim::floorNear);
      int now = session.world().cameras.stream().mapToInt(each -> each.x + each.y * 100_000).sum();
      if (towards.isEmpty()
          || now == camera
          || !use(CursorState.WALK, aim.placeAt(towards.get()))) {
        break;
      }
      camera = now;
      hands.settle(
          () ->
              session.isBetweenScripts()
                  && thing instanceof Spot
                  && session.world().ticks % 10 == 0
                  && aim.at(thing).isPresent()
                  && aim.beyondScreen(thing).isEmpty());
      if (session.world().player().room != room) {
        throw new Failure("to get there", "the way leads to room " + session.world().player().room);
      }
    }
    if (session.ending().isEmpty() && aim.at(thing).isEmpty()) {
      throw new Failure("a player to be able to click it", aim.obstacle(thing));
    }
  }

  private boolean use(int mode, Object thing) {
    String purpose = "mode " + mode + (thing instanceof ItemState ? " on an item" : "");
    BooleanSupplier left = () -> strike(mode, thing, MouseButton.LEFT);
    if (session.world().mouse.mode == mode && ways.find("as it is", Stream.of(new Way("", left)))) {
      return true;
    }
    Stream<Way> chosen =
        Stream.concat(
                ways.buttons().map(ways::harmless),
                Stream.of(cycle(() -> session.world().mouse.mode == mode)))
            .map(way -> way.then(() -> session.world().mouse.mode == mode).then(left));
    Stream<Way> direct =
        Stream.of(MouseButton.LEFT, MouseButton.RIGHT)
            .flatMap(
                button ->
                    Stream.of(
                        new Way(button.name(), () -> strike(mode, thing, button)),
                        new Way(button + " coin", () -> coin(mode, thing, button, false)),
                        new Way(button + " held", () -> coin(mode, thing, button, true))));
    Stream<Way> hidden =
        ways.buttons()
            .map(
                way ->
                    new Way(
                        way.name() + ", whatever the mode", ways.harmless(way).then(left).act()));
    return ways.find(purpose, Stream.of(chosen, direct, hidden).flatMap(each -> each));
  }

  /** Clicks a thing. Scripts may answer a click in the right mode without telling the engine. */
  private boolean strike(int mode, Object thing, MouseButton button) {
    int from = session.events().size();
    if (ways.point(thing).isEmpty()) {
      return false;
    }
    World world = session.world();
    boolean meant =
        button == MouseButton.LEFT
            && world.mouse.mode == mode
            && (world.pauses == 0 || thing instanceof ItemState);
    aim.at(thing).ifPresent(point -> hands.click(point, button));
    boolean walks = mode == CursorState.WALK && world.player().isMoving();
    return outcome(from, mode, thing).orElse(meant || walks);
  }

  /** Opens a verb coin on a thing, and tries the buttons that appear. */
  private boolean coin(int mode, Object thing, MouseButton button, boolean held) {
    List<String> before = ways.buttons().map(Way::name).toList();
    Way open =
        new Way(
            "",
            () -> {
              if (!held) {
                return ways.click(thing, button);
              }
              boolean there = ways.point(thing).isPresent();
              if (there) {
                hands.button(button, true);
                hands.idle(COIN_TICKS, () -> false);
              }
              return there;
            });
    if (!ways.harmless(open).act().getAsBoolean()) {
      return false;
    }
    int from = session.events().size();
    Scene scene = new Scene(session.engine());
    return ways.find(
        "coin for mode " + mode,
        scene.controls().stream()
            .filter(
                control ->
                    control instanceof ButtonState
                        && !before.contains(scene.targetOf(control).toString()))
            .map(
                control ->
                    new Way(
                        scene.targetOf(control).toString(),
                        () -> {
                          if (held) {
                            ways.point(control);
                            hands.button(button, false);
                          } else {
                            ways.click(control, MouseButton.LEFT);
                          }
                          return outcome(from, mode, thing).orElse(false);
                        })));
  }

  /** Plays until the engine is told of a verb, and tells whether that is the wanted one. */
  private Optional<Boolean> outcome(int from, int mode, Object thing) {
    Supplier<Optional<Event.Interacted>> first =
        () ->
            session.events().stream()
                .skip(from)
                .filter(Event.Interacted.class::isInstance)
                .map(Event.Interacted.class::cast)
                .findFirst();
    Optional<Target> wanted =
        Optional.of(thing)
            .filter(it -> it instanceof Spot || it instanceof ItemState)
            .map(Scene::numbered);
    hands.settle(() -> first.get().isPresent());
    return first
        .get()
        .map(
            done ->
                done.mode() == mode
                    && (mode == CursorState.WALK
                        || done.target().map(Scene::numbered).equals(wanted)));
  }

  private void takeInHand(ItemState item) throws Failure {
    BooleanSupplier held = () -> session.world().player().activeItem == item;
    if (held.getAsBoolean() && session.world().mouse.mode == CursorState.USE_INVENTORY) {
      return;
    }
    bringIntoSight(item);
    BooleanSupplier left =
        ways.harmless(new Way("", () -> ways.click(item, MouseButton.LEFT))).then(held).act();
    Stream<Way> all =
        Stream.of(
                Stream.of(new Way("left", left)),
                ways.buttons().map(way -> ways.harmless(way).then(left)),
                Stream.of(
                    cycle(() -> session.world().mouse.mode == CursorState.INTERACT).then(left),
                    ways.harmless(new Way("put down", ways::rightClickNothing)).then(left),
                    ways.harmless(new Way("right", () -> ways.click(item, MouseButton.RIGHT)))
                        .then(held)))
            .flatMap(each -> each);
    if (!ways.find("take in hand from mode " + session.world().mouse.mode, all)) {
      throw new Failure("to take the item in hand", "no click on it makes it the active item");
    }
  }

  private void openInventory(ItemState item) {
    BooleanSupplier shown = () -> aim.at(item).isPresent();
    BooleanSupplier scrolled =
        () ->
            shown.getAsBoolean()
                || new Scene(session.engine())
                        .controls().stream().anyMatch(InventoryWindowState.class::isInstance)
                    && ways.find("scroll", ways.buttons().map(button -> repeated(button, shown)));
    if (session.world().player().inventory.contains(item) && !scrolled.getAsBoolean()) {
      ways.find(
          "open the inventory",
          Stream.concat(ways.buttons(), ways.shortcuts())
              .map(way -> ways.harmless(way).then(scrolled)));
    }
  }

  private void close(List<GuiState> before) {
    BooleanSupplier closed = () -> before.containsAll(openGuis());
    if (session.ending().isEmpty()
        && !closed.getAsBoolean()
        && !(session.world().awaited instanceof Awaited.Choice)) {
      ItemState held = session.world().player().activeItem;
      List<GuiState> opened = openGuis().stream().filter(gui -> !before.contains(gui)).toList();
      if (opened.stream()
          .anyMatch(
              gui -> gui.controls.stream().anyMatch(InventoryWindowState.class::isInstance))) {
        ways.find(
            "close the inventory",
            Stream.concat(ways.buttons(), ways.shortcuts())
                .map(
                    way ->
                        ways.harmless(way)
                            .then(closed)
                            .then(() -> session.world().player().activeItem == held)));
      }
    }
  }

  private List<GuiState> openGuis() {
    return new Scene(session.engine())
        .guis().stream().filter(gui -> gui.visibility() != GuiVisibility.MOUSE_AT_TOP).toList();
  }

  private Way cycle(BooleanSupplier done) {
    return repeated(new Way("right-click", ways::rightClickNothing), done);
  }

  /** Repeats a way for as long as that changes the cursor mode or scrolls an inventory. */
  private Way repeated(Way way, BooleanSupplier done) {
    return new Way(
        way.name(),
        () -> {
          Set<List<Object>> seen = new HashSet<>();
          Scene scene = new Scene(session.engine());
          while (seen.size() < 10 * MOST_CLICKS
              && seen.add(
                  List.of(
                      session.world().mouse.mode,
                      scene.controls().stream()
                          .filter(InventoryWindowState.class::isInstance)
                          .map(window -> ((InventoryWindowState) window).top)
                          .toList()))
              && ways.harmless(way).act().getAsBoolean()) {
            if (done.getAsBoolean()) {
              return true;
            }
          }
          return false;
        });
  }
}
