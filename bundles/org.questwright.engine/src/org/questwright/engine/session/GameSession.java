package org.questwright.engine.session;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.port.AssetFailure;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.Project;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.snapshot.SaveException;

/**
 * One run of one game, as tools see it: tests, the explorer, the recorder and the debugger. It
 * answers queries with read-only views and values, takes input, tells of events, makes checkpoints
 * and evaluates script code.
 *
 * <p>Call it from the game's thread, or while that stands still. A query that needs a picture or a
 * mask throws {@link AssetFailure} if its file is damaged.
 */
public final class GameSession {
  private final Engine engine;
  private final Services services;
  private final GameStatus status;
  private final LiveThings things;
  private final LiveScreen screen;
  private final GameProgress progress;

  private @Nullable Checkpoints checkpoints;

  public GameSession(Engine engine) {
    this.engine = engine;
    services = engine.services();
    status = new GameStatus(services);
    things = new LiveThings(services);
    screen = new LiveScreen(services);
    progress = new GameProgress(services);
  }

  /** Prepares a run of a project, which {@link #run} starts. */
  public static GameSession of(
      Project project, Assets assets, Program program, Frontend frontend, RunOptions options) {
    return new GameSession(
        new Engine(project.game(), project.plugins(), assets, program, frontend, options));
  }

  /**
   * Plays until the game quits or the frontend closes.
   *
   * @throws ScriptError if a script fails
   * @throws InputException if a file that the game needs is missing or damaged
   */
  public void run() throws InputException {
    engine.run();
  }

  public GameStatus status() {
    return status;
  }

  public LiveThings things() {
    return things;
  }

  public LiveScreen screen() {
    return screen;
  }

  public LiveText text() {
    return new LiveText(services);
  }

  public GameProgress progress() {
    return progress;
  }

  /**
   * Returns the stay in the current room, which is a blank one until {@link GameStatus#hasRoom}.
   */
  public LiveRoom room() {
    return new LiveRoom(services, services.world().currentRoom());
  }

  /** Gives the game an input, as its frontend would. */
  public void send(InputEvent event) {
    services.input().receive(event);
  }

  /** Tells a listener of what happens from now on, after any earlier listeners. */
  public void listen(SessionListener listener) {
    services.world().listener.add(new ListenerAdapter(listener, things, services));
  }

  /** Returns this run's checkpoints. The first call must come before the game starts. */
  public Checkpoints checkpoints() {
    Checkpoints known = checkpoints;
    if (known == null) {
      if (engine.hasStarted()) {
        throw new IllegalStateException("checkpoints must be asked for before the game starts");
      }
      known = new Checkpoints(services.gameState(), services.rewinder());
      checkpoints = known;
    }
    return known;
  }

  /** Returns what the game's own menus may set. */
  public LiveSettings settings() {
    return new LiveSettings(services);
  }

  /** Takes the game's state for a saved game outside the slots. No script may be running. */
  public CapturedGame capture() {
    return new CapturedGame(services);
  }

  public boolean hasSavedGame(int slot) {
    return services.saveSlots().description(slot).isPresent();
  }

  /** Saves the game in one of the player's slots. No script may be running. */
  public void saveGame(int slot, String description) {
    services.savedGames().save(slot, description);
  }

  /** Restores the game from one of the player's slots. No script may be running. */
  public void restoreGame(int slot) {
    services.savedGames().restore(slot);
  }

  /**
   * Puts a saved game's file into a free slot, and returns which: the one that the file's name says
   * if that is free, and else the first.
   */
  public int importSave(String fileName, byte[] content) throws SaveException {
    return services.saveSlots().add(fileName, content);
  }

  /** Returns the game's compiled scripts, with their variables. */
  public Scripts scripts() {
    return services.scripts();
  }

  /**
   * Runs a compiled expression, and returns its value.
   *
   * @param frame holds the local variables that the expression sees, if it sees any
   * @throws ScriptError if it fails, or calls a function that would wait
   */
  public @Nullable Object evaluate(EntryPoint expression, @Nullable Object frame) {
    return services.scriptRunner().evaluate(expression, frame);
  }

  /** Returns the number by which scripts know a key, or 0. */
  public static int codeOf(Key key) {
    return KeyCodes.of(key);
  }
}
