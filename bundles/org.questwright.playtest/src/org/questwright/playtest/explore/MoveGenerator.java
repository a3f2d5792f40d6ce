package org.questwright.playtest.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.GameStatus;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveItem;
import org.questwright.engine.session.LiveScenery;
import org.questwright.engine.session.LiveScreen;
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
import org.questwright.model.game.TextBox;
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
                    cursor -> cursor.getNumber() == Step.Verb.PICK_UP && cursor.isStandardMode());
  }

  static boolean hasEvents(Region region) {
    return !(region.getOnStand() + region.getOnWalkOnto() + region.getOnWalkOff()).isEmpty();
  }

  /** Tells whether the player could type something here, which is never tried. */
  boolean offersTyping() {
    return session.status().prompt() instanceof OptionPrompt choice
        ? choice.allowsTyping()
        : isUsed("ParseText")
            && session.things().activeControls().stream()
                .anyMatch(control -> control.definition() instanceof TextBox);
  }

  List<Move> list() {
    moves.clear();
    GameStatus status = session.status();
    if (status.prompt() instanceof OptionPrompt choice) {
      place = "dialog " + choice.dialog().getNumber();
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
    place = "";
    session.things().activeControls().stream()
        .filter(MoveGenerator::hasEffect)
        .filter(control -> hitPoints.at(control).isPresent())
        .forEach(control -> add(new Step.Click(false, TargetResolver.targetOf(control)), true));
    session.things().activeGuis().stream()
        .filter(gui -> gui.definition() instanceof Panel panel && !panel.getOnClick().isEmpty())
        .forEach(gui -> add(new Step.Click(false, TargetResolver.targetOf(gui)), true));
    if (status.hasRoom() && status.prompt() != Prompt.Plain.BUILT_IN_DIALOG) {
      boolean free =
          session.isBetweenScripts() && status.pauses() == (status.hasDroppedGui() ? 1 : 0);
      List<LiveItem> items = session.things().player().inventory().stream().distinct().toList();
      if (free) {
        ofItems(items);
      }
      place = "room " + session.room().number();
      keys.forEach(key -> add(new Step.Press(List.of(key)), false));
      LiveScreen screen = session.screen();
      add(
          new Step.Click(
              false,
              new Target.Place(
                  screen.units(screen.width()) / 2, screen.units(screen.height()) / 2)),
          false);
      add(
          new Step.Wait(Math.min(LONGEST_TIMER, Math.max(WAIT_TICKS, longestTimer()))),
          longestTimer() > 1);
      session.things().inRoom().stream()
          .filter(
              scenery ->
                  hitPoints.at(scenery).isPresent()
                      || free && hitPoints.beyondScreen(scenery).isPresent())
          .forEach(scenery -> ofScenery(scenery, items, free));
      if (free && session.things().player().isVisible()) {
        ofGround(session.room().definition());
      }
    }
    return List.copyOf(moves);
  }

  private void ofItems(List<LiveItem> items) {
    for (LiveItem item : items) {
      Target target = TargetResolver.targetOf(item);
      verbs(target, item.definition());
      items.stream()
          .filter(other -> !other.equals(item))
          .forEach(
              other ->
                  add(
                      new Step.UseOn(TargetResolver.targetOf(other), target),
                      !item.definition().getOnUseInventory().isEmpty()));
    }
  }

  private void ofScenery(LiveScenery scenery, List<LiveItem> items, boolean free) {
    Scenery thing = scenery.definition().orElseThrow();
    Target target = TargetResolver.targetOf(scenery);
    boolean any = !thing.getOnAnyClick().isEmpty();
    add(new Step.Click(false, target), any || !free);
    if (free) {
      verbs(target, thing);
      if (picksUp || !thing.getOnPickUp().isEmpty()) {
        add(new Step.Verb(Step.Verb.PICK_UP, target), !thing.getOnPickUp().isEmpty());
      }
      if (!thing.getOnMode8().isEmpty()) {
        add(new Step.Verb(Step.Verb.USER_1, target), true);
      }
      if (!thing.getOnMode9().isEmpty()) {
        add(new Step.Verb(Step.Verb.USER_2, target), true);
      }
      if (thing instanceof Hotspot hotspot && !hotspot.getOnStand().isEmpty()) {
        add(new Step.Verb(Step.Verb.WALK, target), true);
      }
      items.forEach(
          item ->
              add(
                  new Step.UseOn(TargetResolver.targetOf(item), target),
                  any || !thing.getOnUseInventory().isEmpty()));
    }
  }

  private void verbs(Target target, Interactive thing) {
    add(new Step.Verb(Step.Verb.INTERACT, target), !thing.getOnInteract().isEmpty());
    add(new Step.Verb(Step.Verb.TALK, target), !thing.getOnTalk().isEmpty());
    add(new Step.Verb(Step.Verb.LOOK, target), !thing.getOnLook().isEmpty());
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
      add(new Step.Verb(Step.Verb.WALK, ground), handled);
    }
  }

  private static boolean hasEffect(LiveControl control) {
    return control.definition() instanceof Button button
        ? button.getClickAction() != ClickAction.SET_CURSOR_MODE
        : control.definition() instanceof ListBox || control.definition() instanceof Slider;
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

  private int longestTimer() {
    return session.live().progress().timers().values().stream().reduce(0, Math::max);
  }
}
