package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.GameStatus;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveItem;
import org.questwright.engine.session.LiveScenery;
import org.questwright.engine.session.LiveScreen;
import org.questwright.engine.session.LiveThing;
import org.questwright.engine.session.OptionPrompt;
import org.questwright.engine.session.Prompt;
import org.questwright.model.game.Button;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Interactive;
import org.questwright.model.game.ListBox;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.game.Scenery;
import org.questwright.model.game.Slider;
import org.questwright.model.project.ProjectLayout;
import org.questwright.playtest.drive.HitPointFinder;
import org.questwright.playtest.drive.SteppedSession;
import org.questwright.playtest.explore.HandlerIndex.Interest;
import org.questwright.playthrough.KeySpelling;
import org.questwright.playthrough.Step;
import org.questwright.playthrough.Target;
import org.questwright.recording.TargetResolver;

/** Lists what a player can try where the game stands. */
final class MoveGenerator {
  static final int WAIT_TICKS = 400;

  private static final int LONGEST_TIMER = 20_000;
  private static final int HOLD_TICKS = 80;
  private static final int WATCH_TICKS = 3_000;
  private static final Interest NOTHING = new Interest(Set.of(), false, false);

  private final SteppedSession session;
  private final HitPointFinder hitPoints;
  private final HandlerIndex handlers;
  private final List<Key> keys;
  private final List<Step> shortcuts;
  private final List<Key> heldKeys;
  private final TypingMoves typing;
  private final boolean picksUp;
  private final List<Move> moves = new ArrayList<>();
  private String place = "";
  private String script = "";
  private List<Target> verbs = List.of();
  private List<Target> takers = List.of();

  MoveGenerator(
      SteppedSession session, HitPointFinder hitPoints, HandlerIndex handlers, Set<Key> cheats) {
    this.session = session;
    this.hitPoints = hitPoints;
    this.handlers = handlers;
    Set<String> compared = handlers.of("", Stream.of("on_key_press")).words();
    keys =
        KeySpelling.all()
            .filter(key -> !cheats.contains(key))
            .filter(
                key ->
                    List.of(Key.ESCAPE, Key.ENTER, Key.SPACE, Key.TAB).contains(key)
                        || handlers.isNamed("eKey" + KeySpelling.of(key))
                        || KeySpelling.typedBy(key) > ' '
                            && (compared.contains(
                                    Integer.toString(
                                        Character.toUpperCase(KeySpelling.typedBy(key))))
                                || Character.isLetter(KeySpelling.typedBy(key))
                                    && compared.contains(KeySpelling.of(key))))
            .toList();
    shortcuts =
        handlers.presses(cheats).stream()
            .filter(
                step -> keys.stream().noneMatch(key -> step.equals(new Step.Press(List.of(key)))))
            .toList();
    Set<String> polled =
        handlers
            .functionsFor("")
            .filter(function -> function.words().contains("IsKeyPressed"))
            .flatMap(function -> function.words().stream())
            .collect(Collectors.toSet());
    heldKeys =
        KeySpelling.all()
            .filter(key -> !cheats.contains(key))
            .filter(
                key ->
                    Stream.of("", "Arrow")
                        .anyMatch(more -> polled.contains("eKey" + KeySpelling.of(key) + more)))
            .toList();
    typing = new TypingMoves(session, handlers);
    picksUp =
        handlers.isNamed("eModePickup")
            || session.game().model().getCursors().stream()
                .anyMatch(
                    cursor -> cursor.getNumber() == Step.Verb.PICK_UP && cursor.isStandardMode());
  }

  static boolean hasEvents(Region region) {
    return !(region.getOnStand() + region.getOnWalkOnto() + region.getOnWalkOff()).isEmpty();
  }

  /**
   * Tells whether scripts act on words that the player could type, of which only some are tried.
   */
  boolean offersTyping() {
    return typing.isOffered();
  }

  List<Move> list(VerbButtons buttons, List<Target> spots) {
    moves.clear();
    GameStatus status = session.status();
    if (status.prompt() instanceof OptionPrompt choice) {
      place = "dialog " + choice.dialog().getNumber();
      List<String> offered = choice.options().stream().map(each -> each.text()).toList();
      choice
          .options()
          .forEach(
              option ->
                  add(NOTHING, true, Step.Choose.of(option.number(), option.text(), offered)));
      moves.addAll(typing.list(place));
      return List.copyOf(moves);
    }
    place = "";
    script = status.hasRoom() ? ProjectLayout.script(session.room().definition()) : "";
    List<LiveControl> controls =
        session.things().activeControls().stream()
            .filter(MoveGenerator::hasEffect)
            .filter(control -> hitPoints.at(control).isPresent())
            .toList();
    verbs =
        controls.stream().map(TargetResolver::targetOf).filter(buttons.all()::contains).toList();
    takers = verbs.stream().filter(buttons.takers()::contains).toList();
    controls.stream()
        .filter(control -> !verbs.contains(TargetResolver.targetOf(control)))
        .forEach(
            control ->
                add(
                    interestOf(control.definition()),
                    true,
                    click(TargetResolver.targetOf(control))));
    session.things().activeGuis().stream()
        .filter(gui -> gui.definition() instanceof Panel panel && !panel.getOnClick().isEmpty())
        .forEach(
            gui -> add(interestOf(gui.definition()), true, click(TargetResolver.targetOf(gui))));
    if (status.hasRoom() && status.prompt() != Prompt.Plain.BUILT_IN_DIALOG) {
      boolean free =
          session.isBetweenScripts() && status.pauses() == (status.hasDroppedGui() ? 1 : 0);
      List<LiveItem> items = session.things().player().inventory().stream().distinct().toList();
      if (free) {
        items.forEach(item -> ofThing(item, item.definition(), items, List.of()));
      }
      place = "room " + session.room().number();
      ofRoom(free);
      Interest clicking = handlers.of(script, Stream.of("on_mouse_click"));
      for (Target spot : spots) {
        add(clicking, true, click(spot));
        add(clicking, clicking.words().contains("eMouseRight"), new Step.Click(true, spot));
      }
      session.things().inRoom().forEach(scenery -> ofScenery(scenery, items, free));
      if (free && session.things().player().isVisible()) {
        ofGround(session.room().definition());
      }
    }
    moves.addAll(typing.list("typing " + script));
    return List.copyOf(moves);
  }

  private void ofRoom(boolean free) {
    Interest pressing = handlers.of(script, Stream.of("on_key_press"));
    keys.forEach(key -> add(pressing, !free, new Step.Press(List.of(key))));
    shortcuts.forEach(
        step -> moves.add(new Move(Move.SHORTCUT, List.of(step), false, pressing.words())));
    LiveScreen screen = session.screen();
    Interest clicking = handlers.of(script, Stream.of("on_mouse_click"));
    add(
        NOTHING,
        !free,
        click(
            new Target.Place(screen.units(screen.width()) / 2, screen.units(screen.height()) / 2)));
    if (clicking.words().contains("eMouseWheelNorth")
        || clicking.words().contains("eMouseWheelSouth")) {
      Stream.of(true, false).forEach(up -> add(NOTHING, false, new Step.Wheel(up)));
    }
    Interest ticking = handlers.of(script, Stream.of(session.room().definition().getOnTick()));
    heldKeys.forEach(key -> add(ticking, false, new Step.Hold(key, HOLD_TICKS)));
    int timer = session.live().progress().timers().values().stream().reduce(0, Math::max);
    add(
        ticking,
        ticking.acts() || timer > 1,
        new Step.Wait(
            Math.min(LONGEST_TIMER, Math.max(ticking.acts() ? WATCH_TICKS : WAIT_TICKS, timer))));
  }

  private void ofScenery(LiveScenery scenery, List<LiveItem> items, boolean free) {
    boolean inSight = hitPoints.at(scenery).isPresent();
    if (!inSight && !(free && hitPoints.beyondScreen(scenery).isPresent())) {
      return;
    }
    Scenery thing = scenery.definition().orElseThrow();
    Target target = TargetResolver.targetOf(scenery);
    Interest any = handlers.of(script, Stream.of(thing.getOnAnyClick()));
    add(
        verbs.isEmpty() ? any : interestOf(thing),
        !free || (verbs.isEmpty() ? any : interestOf(thing)).acts(),
        click(target));
    if (free) {
      // The walk that brings a thing into sight would take the verb back, so a click goes there
      // first.
      ofThing(scenery, thing, items, inSight ? List.of() : List.of(click(target)));
      if (verbs.isEmpty() && (picksUp || !thing.getOnPickUp().isEmpty())) {
        verb(Step.Verb.PICK_UP, target, thing.getOnPickUp(), thing);
      }
      Map.of(Step.Verb.USER_1, thing.getOnMode8(), Step.Verb.USER_2, thing.getOnMode9())
          .entrySet()
          .stream()
          .sorted(Map.Entry.comparingByKey())
          .filter(mode -> verbs.isEmpty() && !mode.getValue().isEmpty())
          .forEach(mode -> verb(mode.getKey(), target, mode.getValue(), thing));
      if (thing instanceof Hotspot hotspot && !hotspot.getOnStand().isEmpty()) {
        verb(Step.Verb.WALK, target, hotspot.getOnStand(), thing);
      }
    }
  }

  private void ofThing(
      LiveThing live, Interactive thing, List<LiveItem> items, List<Step> approach) {
    Target target = TargetResolver.targetOf(live);
    Interest all = interestOf(thing);
    if (handlers.isNamed("eMouseRight") && verbs.isEmpty()) {
      add(all, false, new Step.Click(true, target));
    }
    if (verbs.isEmpty()) {
      verb(Step.Verb.INTERACT, target, thing.getOnInteract(), thing);
      verb(Step.Verb.TALK, target, thing.getOnTalk(), thing);
      verb(Step.Verb.LOOK, target, thing.getOnLook(), thing);
    }
    verbs.forEach(button -> add(all, all.acts(), then(approach, click(button), click(target))));
    Interest using =
        verbs.isEmpty()
            ? handlers.of(script, Stream.of(thing.getOnUseInventory(), anyClickOf(thing)))
            : all;
    boolean namesItems =
        session.things().items().stream()
            .anyMatch(item -> using.words().contains(item.scriptName()));
    for (LiveItem item : items.stream().filter(other -> !other.equals(live)).toList()) {
      boolean promising =
          using.acts()
              && (using.words().contains(item.scriptName())
                  || !namesItems && (verbs.isEmpty() || using.words().contains("inventory")));
      Target held = TargetResolver.targetOf(item);
      if (verbs.isEmpty()) {
        add(using, promising, new Step.UseOn(held, target));
      }
      takers.forEach(
          button ->
              add(using, promising, then(approach, click(button), click(held), click(target))));
    }
  }

  private void verb(int mode, Target target, String handler, Interactive thing) {
    Interest interest = handlers.of(script, Stream.of(handler, anyClickOf(thing)));
    add(interest, interest.acts(), new Step.Verb(mode, target));
  }

  private void ofGround(Room room) {
    List<String> exits =
        List.of(
            room.getOnLeaveLeft(),
            room.getOnLeaveRight(),
            room.getOnLeaveBottom(),
            room.getOnLeaveTop());
    Interest ticking = handlers.of(script, Stream.of(room.getOnTick()));
    Stream.of(Target.Side.values())
        .filter(edge -> !exits.get(edge.ordinal()).isEmpty() || !room.getOnTick().isEmpty())
        .forEach(
            edge ->
                walk(
                    edge,
                    handlers.of(script, Stream.of(exits.get(edge.ordinal()), room.getOnTick()))));
    room.getRegions().stream()
        .filter(region -> region.getNumber() > 0)
        .forEach(
            region ->
                walk(
                    new Target.Numbered(Target.Kind.REGION, region.getNumber()),
                    hasEvents(region) ? interestOf(region) : ticking));
    room.getWalkableAreas().stream()
        .filter(area -> area.getNumber() > 0)
        .forEach(area -> walk(new Target.Numbered(Target.Kind.AREA, area.getNumber()), ticking));
  }

  private void walk(Target ground, Interest interest) {
    if (hitPoints.at(ground).or(() -> hitPoints.beyondScreen(ground)).isPresent()) {
      add(interest, interest.acts(), new Step.Verb(Step.Verb.WALK, ground));
    }
  }

  private Interest interestOf(EObject thing) {
    return handlers.of(script, thing);
  }

  private static String anyClickOf(Interactive thing) {
    return thing instanceof Scenery scenery ? scenery.getOnAnyClick() : "";
  }

  private static boolean hasEffect(LiveControl control) {
    return control.definition() instanceof Button button
        ? button.getClickAction() != ClickAction.SET_CURSOR_MODE
        : control.definition() instanceof ListBox || control.definition() instanceof Slider;
  }

  private static Step click(Target target) {
    return new Step.Click(false, target);
  }

  private static Step[] then(List<Step> first, Step... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toArray(Step[]::new);
  }

  private void add(Interest interest, boolean promising, Step... steps) {
    moves.add(new Move(place, List.of(steps), promising, interest.words()));
  }
}
