package org.questwright.engine.room;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.actor.Following;
import org.questwright.engine.actor.Walking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.input.Input;
import org.questwright.engine.scene.Transitions;
import org.questwright.engine.script.Script;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.script.Scripts;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.RoomState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.Vintage;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;

/** Takes the player from room to room, and runs the events of leaving and arriving. */
public final class RoomChanges {
  /** Rooms with higher numbers forget their state. */
  private static final int LAST_REMEMBERED = 300;

  /** Where the player is going. */
  private record Journey(Room room, Arrival arrival) {}

  private final World world;
  private final Screen screen;
  private final Things things;
  private final ScriptRunner runner;
  private final Callbacks callbacks;
  private final EventQueue events;
  private final Cutscenes cutscenes;
  private final Supplier<Scripts> scripts;
  private final Input input;
  private final Transitions transitions;
  private final Entrances entrances;
  private final Scrolling scrolling;
  private final Palettes palettes;
  private final Following following;
  private final Guis guis;

  /** The change that is under way, which the scripts for leaving may still redirect. */
  private @Nullable Journey leaving;

  private Arrival firstArrival = Arrival.IN_PLACE;

  /** Since AGS 3.6.2, a cursor picture that is chosen before the fade-in does not last. */
  private final boolean resetsCursor;

  public RoomChanges(
      World world,
      Screen screen,
      Things things,
      ScriptRunner runner,
      Callbacks callbacks,
      EventQueue events,
      Cutscenes cutscenes,
      Supplier<Scripts> scripts,
      Input input,
      Transitions transitions,
      Entrances entrances,
      Scrolling scrolling,
      Palettes palettes,
      Following following,
      Guis guis,
      Game game) {
    this.world = world;
    this.screen = screen;
    this.things = things;
    this.runner = runner;
    this.callbacks = callbacks;
    this.events = events;
    this.cutscenes = cutscenes;
    this.scripts = scripts;
    this.input = input;
    this.transitions = transitions;
    this.entrances = entrances;
    this.scrolling = scrolling;
    this.palettes = palettes;
    this.following = following;
    this.guis = guis;
    resetsCursor = Vintage.isAtLeast(game, "3.6.2");
  }

  /** Sends the player to a room, once the running script has finished. */
  public void request(int number, Arrival arrival) {
    Journey journey = new Journey(things.rooms.get(number), arrival);
    if (world.visit == null) {
      world.player().room = number;
      firstArrival = arrival;
    } else if (leaving != null) {
      leaving =
          arrival instanceof Arrival.InPlace
              ? new Journey(journey.room(), requireNonNull(leaving).arrival())
              : journey;
    } else {
      cutscenes.stopAwaiting();
      if (world.variables.dialogRequest != Variables.NO_REQUEST) {
        world.variables.dialogRequest = Variables.REQUEST_STOP;
      }
      Walking.haltToLeave(world.player());
      runner.afterScript(() -> change(journey));
    }
  }

  /** Loads the room that the game starts in. */
  public void enterFirst() {
    CharacterState player = world.player();
    Room room = things.rooms.find(player.room);
    if (room == null) {
      throw new ScriptError(
          "the player character "
              + player.label()
              + " starts in room "
              + player.room
              + ", which does not exist");
    }
    enter(new Journey(room, firstArrival));
    player.previousRoom = -1;
  }

  /** Runs what comes before the fade-in, if the room has only just been loaded. */
  public void prepare() {
    Visit visit = world.visit();
    if (visit.phase != Visit.Phase.LOADED || runner.isBusy()) {
      return;
    }
    visit.phase = Visit.Phase.PREPARED;
    int scene = runner.scene();
    world.interfaceLocks++;
    callbacks.onEvent(GameEvent.ENTER_ROOM, visit.room.definition.getNumber());
    if (scene == runner.scene()) {
      callbacks.inRoom(visit.room.definition.getOnLoad());
    }
    world.interfaceLocks = Math.max(0, world.interfaceLocks - 1);
    if (resetsCursor && world.interfaceLocks == 0) {
      world.mouse.shownMode = world.mouse.mode;
    }
  }

  public void fadeIn() {
    world.visit().phase = Visit.Phase.SHOWN;
    transitions.in();
  }

  /** Runs what comes after the fade-in. */
  public void settle() {
    Visit visit = world.visit();
    int scene = runner.scene();
    visit.phase = Visit.Phase.SETTLED;
    if (visit.first) {
      callbacks.inRoom(visit.room.definition.getOnFirstLoad());
    }
    if (scene == runner.scene()) {
      callbacks.onEvent(GameEvent.AFTER_FADE_IN, visit.room.definition.getNumber());
    }
    if (scene == runner.scene()) {
      callbacks.inRoom(visit.room.definition.getOnAfterFadeIn());
    }
  }

  /** Makes a room as it was at the start of the game. */
  public void reset(int number) {
    Room room = things.rooms.find(number);
    Visit visit = world.visit;
    if (visit != null && visit.room.definition == room) {
      throw new ScriptError("the current room cannot be reset");
    }
    if (room != null && world.rooms.remove(room) != null) {
      scripts.get().room(number).ifPresent(Script::reset);
    }
  }

  private void change(Journey wanted) {
    Visit visit = world.visit();
    int scene = runner.scene();
    Journey journey;
    leaving = wanted;
    try {
      callbacks.inRoom(visit.room.definition.getOnLeave());
      callbacks.onEvent(GameEvent.LEAVE_ROOM, visit.room.definition.getNumber());
      journey = requireNonNull(leaving);
    } finally {
      leaving = null;
    }
    if (scene == runner.scene()) {
      transitions.out();
      callbacks.inRoom(visit.room.definition.getOnUnload());
      callbacks.onEvent(GameEvent.AFTER_FADE_OUT, visit.room.definition.getNumber());
    }
    if (scene == runner.scene()) {
      leave(visit);
      enter(journey);
    }
  }

  private void leave(Visit visit) {
    runner.changeScene();
    events.clear();
    world.audio.leaveRoom();
    world.overlays.clear();
    world.lastSpeaker = null;
    visit.room.objects.forEach(object -> object.route = null);
    world.characters.forEach(Walking::halt);
    CharacterState hidden = visit.hiddenPlayer;
    if (hidden != null) {
      hidden.visible = true;
    }
    if (visit.room.definition.getNumber() > LAST_REMEMBERED) {
      scripts.get().room(visit.room.definition.getNumber()).ifPresent(Script::reset);
    }
  }

  private void enter(Journey journey) {
    Room room = journey.room();
    RoomState known = world.rooms.get(room);
    RoomState state = known == null ? new RoomState(room, screen) : known;
    if (room.getNumber() <= LAST_REMEMBERED) {
      world.rooms.put(room, state);
    }
    Visit visit = new Visit(state, known == null);
    CharacterState player = world.player();
    following.playerLeavesFor(room.getNumber());
    world.visit = visit;
    world.variables.backgroundDelay = room.getBackgroundDelay();
    world.variables.graphicalTimer = -1;
    world.mouse.bounds = new int[0];
    player.previousRoom = player.room;
    player.room = room.getNumber();
    entrances.place(player, journey.arrival());
    player.visible = room.isShowPlayer();
    visit.hiddenPlayer = player.visible ? null : player;
    if (things.cursors.find(CursorState.WALK) != null) {
      guis.cursors.setEnabled(CursorState.WALK, player.visible);
    }
    player.pose.frame = 0;
    palettes.takeFromBackground();
    scrolling.enterRoom();
    world.audio.enterRoom(room);
    input.discard();
  }
}
