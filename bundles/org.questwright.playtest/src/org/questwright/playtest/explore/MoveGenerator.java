package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.engine.flow.Timers;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Interactive;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.game.Scenery;
import org.questwright.playtest.drive.HitPointFinder;
import org.questwright.playtest.drive.SteppedSession;
import org.questwright.playthrough.KeySpelling;
import org.questwright.playthrough.Step;
import org.questwright.playthrough.Target;
import org.questwright.recording.TargetResolver;

/**
 * Lists the moves that a player could make in the current state of a game, for the explorer to try.
 */
final class MoveGenerator {
  /** Longer than most timers that scripts count for themselves. */
  private static final int WAIT_TICKS = 400;

  private static final int LONGEST_TIMER = 20_000;
  private static final int UNHANDLED = 2;

  private final SteppedSession session;
  private final HitPointFinder hitPoints;
  private final List<Key> keys;
  private final boolean picksUp;
  private final List<Move> moves = new ArrayList<>();
  private String place = "";

  MoveGenerator(SteppedSession session, HitPointFinder hitPoints) {
    this.session = session;
    this.hitPoints = hitPoints;
    Set<String> named =
        session
            .game()
            .scripts()
            .scripts()
            .flatMap(script -> script.references().stream())
            .map(reference -> reference.symbol().name())
            .collect(Collectors.toSet());
    keys =
        KeySpelling.all()
            .filter(
                key ->
                    List.of(Key.ESCAPE, Key.ENTER, Key.SPACE, Key.TAB).contains(key)
                        || named.contains("eKey" + KeySpelling.of(key)))
            .toList();
    picksUp =
        named.contains("eModePickup")
            || session.game().model().getCursors().stream()
                .anyMatch(
                    cursor -> cursor.getNumber() == CursorState.PICK_UP && cursor.isStandardMode());
  }

  static boolean hasEvents(Region region) {
    return !(region.getOnStand() + region.getOnWalkOnto() + region.getOnWalkOff()).isEmpty();
  }

  /** Tells whether the player could type something here, which is never tried. */
  boolean offersTyping() {
    return session.world().awaited instanceof InputWait.Choice choice
        ? choice.typing()
        : isUsed("ParseText")
            && new TargetResolver(session.engine())
                .controls().stream().anyMatch(TextBoxState.class::isInstance);
  }

  List<Move> list() {
    moves.clear();
    World world = session.world();
    if (world.awaited instanceof InputWait.Choice choice) {
      place = "dialog " + choice.dialog().definition.getNumber();
      choice
          .options()
          .forEach(
              option ->
                  add(
                      Step.Choose.of(
                          option.number(),
                          option.text(),
                          choice.options().stream().map(each -> each.text()).toList()),
                      true));
      return List.copyOf(moves);
    }
    TargetResolver targets = new TargetResolver(session.engine());
    place = "";
    targets.controls().stream()
        .filter(MoveGenerator::hasEffect)
        .filter(control -> hitPoints.at(control).isPresent())
        .forEach(control -> add(new Step.Click(false, targets.targetOf(control)), true));
    targets.guis().stream()
        .filter(gui -> gui.definition instanceof Panel panel && !panel.getOnClick().isEmpty())
        .forEach(gui -> add(new Step.Click(false, targets.targetOf(gui)), true));
    if (world.visit != null && !(world.awaited instanceof InputWait.Form)) {
      boolean free =
          session.isBetweenScripts() && world.pauses == (world.mouse.droppedGui != null ? 1 : 0);
      List<ItemState> items = world.player().inventory.stream().distinct().toList();
      if (free) {
        ofItems(targets, items);
      }
      place = "room " + world.room().definition.getNumber();
      keys.forEach(key -> add(new Step.Press(List.of(key)), false));
      Screen screen = session.part(Screen.class);
      add(
          new Step.Click(
              false,
              new Target.Place(
                  screen.units(screen.width()) / 2, screen.units(screen.height()) / 2)),
          false);
      add(
          new Step.Wait(Math.min(LONGEST_TIMER, Math.max(WAIT_TICKS, longestTimer(world)))),
          longestTimer(world) > 1);
      targets.spots().stream()
          .filter(
              clickable ->
                  hitPoints.at(clickable).isPresent()
                      || free && hitPoints.beyondScreen(clickable).isPresent())
          .forEach(clickable -> ofSpot(targets, clickable, items, free));
      if (free && world.player().visible) {
        ofGround(world.room().definition);
      }
    }
    return List.copyOf(moves);
  }

  private void ofItems(TargetResolver targets, List<ItemState> items) {
    for (ItemState item : items) {
      Target target = targets.targetOf(item);
      verbs(target, item.definition);
      items.stream()
          .filter(other -> other != item)
          .forEach(
              other ->
                  add(
                      new Step.UseOn(targets.targetOf(other), target),
                      !item.definition.getOnUseInventory().isEmpty()));
    }
  }

  private void ofSpot(
      TargetResolver targets, Clickable clickable, List<ItemState> items, boolean free) {
    Scenery thing = targets.definitionOf(clickable).orElseThrow();
    Target target = targets.targetOf(clickable);
    boolean any = !thing.getOnAnyClick().isEmpty();
    add(new Step.Click(false, target), any || !free);
    if (free) {
      verbs(target, thing);
      if (picksUp || !thing.getOnPickUp().isEmpty()) {
        add(new Step.Verb(CursorState.PICK_UP, target), !thing.getOnPickUp().isEmpty());
      }
      if (!thing.getOnMode8().isEmpty()) {
        add(new Step.Verb(CursorState.USER_1, target), true);
      }
      if (!thing.getOnMode9().isEmpty()) {
        add(new Step.Verb(CursorState.USER_2, target), true);
      }
      if (thing instanceof Hotspot hotspot && !hotspot.getOnStand().isEmpty()) {
        add(new Step.Verb(CursorState.WALK, target), true);
      }
      items.forEach(
          item ->
              add(
                  new Step.UseOn(targets.targetOf(item), target),
                  any || !thing.getOnUseInventory().isEmpty()));
    }
  }

  private void verbs(Target target, Interactive thing) {
    add(new Step.Verb(CursorState.INTERACT, target), !thing.getOnInteract().isEmpty());
    add(new Step.Verb(CursorState.TALK, target), !thing.getOnTalk().isEmpty());
    add(new Step.Verb(CursorState.LOOK, target), !thing.getOnLook().isEmpty());
  }

  private void ofGround(Room room) {
    List<String> exits =
        List.of(
            room.getOnLeaveLeft(),
            room.getOnLeaveRight(),
            room.getOnLeaveBottom(),
            room.getOnLeaveTop());
    Stream.of(Target.Side.values())
        .filter(edge -> !exits.get(edge.ordinal()).isEmpty() || !room.getOnTick().isEmpty())
        .forEach(edge -> walk(edge, !exits.get(edge.ordinal()).isEmpty()));
    room.getRegions().stream()
        .filter(region -> region.getNumber() > 0)
        .forEach(
            region ->
                walk(
                    new Target.Numbered(Target.Kind.REGION, region.getNumber()),
                    hasEvents(region)));
    room.getWalkableAreas().stream()
        .filter(area -> area.getNumber() > 0)
        .forEach(area -> walk(new Target.Numbered(Target.Kind.AREA, area.getNumber()), false));
  }

  private void walk(Target ground, boolean handled) {
    if (hitPoints.at(ground).or(() -> hitPoints.beyondScreen(ground)).isPresent()) {
      add(new Step.Verb(CursorState.WALK, ground), handled);
    }
  }

  private static boolean hasEffect(ControlState control) {
    return control instanceof ButtonState button
        ? button.button().getClickAction() != ClickAction.SET_CURSOR_MODE
        : control instanceof ListBoxState || control instanceof SliderState;
  }

  private boolean isUsed(String function) {
    return session
        .game()
        .scripts()
        .scripts()
        .anyMatch(script -> script.source().text().contains(function));
  }

  private void add(Step step, boolean handled) {
    moves.add(new Move(place, step, handled ? 0 : UNHANDLED));
  }

  private static int longestTimer(World world) {
    return new Timers(world).running().values().stream().reduce(0, Math::max);
  }
}
