package org.questwright.engine.session;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.questwright.engine.flow.GameChange;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.OtherGames;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.world.Screen;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Settings;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.SubfolderFiles;
import org.questwright.model.store.StoredModel;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.snapshot.SaveException;

/**
 * Runs a game, and those in its folder {@code games} that it starts with {@code RunAGSGame}, one
 * after another in one window. Only the thread that runs it may call it.
 */
public final class GameRunner implements OtherGames {
  private final Function<GameCode, Program> linker;
  private final Function<ProjectFiles, Assets> assets;
  private final Frontend frontend;
  private final RunOptions options;
  private Project outer;
  private GameCode code;

  private Optional<Tracer> tracer = Optional.empty();
  private Engine engine;
  private GameSession session;
  private String current = "";

  /** The linker makes the code of this game, or of an inner one, ready to run. */
  public GameRunner(
      Project outer,
      GameCode code,
      Function<GameCode, Program> linker,
      Function<ProjectFiles, Assets> assets,
      Frontend frontend,
      RunOptions options) {
    this.linker = linker;
    this.outer = outer;
    this.code = code;
    this.assets = assets;
    this.frontend = frontend;
    this.options = options;
    engine = engineFor(outer, code, options);
    session = new GameSession(engine);
  }

  /** Says who hears from code that was compiled for debugging. */
  public void use(Tracer listener) {
    tracer = Optional.of(listener);
  }

  /**
   * Returns the run of the outer game, unless an inner one has taken over. It is another after a
   * {@link #replace}, or a return from an inner game.
   */
  public Optional<GameSession> outerSession() {
    return current.isEmpty() ? Optional.of(session) : Optional.empty();
  }

  /** Returns the run of whichever game is playing. */
  public GameSession currentSession() {
    return session;
  }

  /**
   * Plays until one of the games quits or the frontend closes.
   *
   * @param betweenTicks is called while the engine is in the middle of nothing, and may {@link
   *     #replace} the game
   * @throws ScriptError if a script fails
   */
  public void run(Runnable betweenTicks) throws InputException {
    for (Engine last = null; last != engine; ) {
      Engine running = engine;
      last = running;
      try {
        running.run(
            () -> {
              betweenTicks.run();
              return engine == running;
            });
      } catch (GameChange gameSwitch) {
        follow(gameSwitch);
      }
    }
  }

  /** Goes on with a later version of the scripts, unless one is running. Tells whether it does. */
  public boolean replaceScripts(GameCode next) {
    if (current.isEmpty()) {
      if (!session.scripts().replace(next)) {
        return false;
      }
      engine.services().callbacks().forgetFunctions();
    }
    code = next;
    return true;
  }

  /** Goes on with a later version of the whole game, or else leaves the run as it is. */
  public void replace(Project project, GameCode next) throws SaveException, InputException {
    if (current.isEmpty()) {
      Engine successor = engineFor(project, next, options);
      successor.takeOverFrom(engine);
      engine = successor;
      session = new GameSession(engine);
    }
    outer = project;
    code = next;
  }

  /** An inner game knows the outer one by the file name that it had in AGS, which may be any. */
  @Override
  public Optional<String> find(String name) {
    return code.games().keySet().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .or(() -> current.isEmpty() ? Optional.empty() : Optional.of(""));
  }

  /** Returns the height of a game's frames before it has started, with any letterbox bars. */
  public static int frameHeightOf(Settings settings) {
    return Screen.frameHeightOf(settings);
  }

  private void follow(GameChange gameSwitch) throws InputException {
    current = gameSwitch.game();
    Project next = outer;
    if (!current.isEmpty()) {
      ProjectFiles files = new SubfolderFiles(outer.files(), SubfolderFiles.GAMES + "/" + current);
      next = new Project(StoredModel.read(files).game(), files, outer.plugins());
    }
    boolean translated =
        next.game().getTranslations().stream()
            .anyMatch(each -> each.getName().equalsIgnoreCase(options.translation()));
    engine =
        engineFor(
            next,
            code.games().getOrDefault(current, code),
            new RunOptions(
                engine.services().world().random.roll(Integer.MAX_VALUE),
                OptionalInt.empty(),
                Optional.empty(),
                translated ? options.translation() : "",
                options.storage()));
    session = new GameSession(engine);
    gameSwitch.deliverTo(engine.services().world());
  }

  private Engine engineFor(Project project, GameCode compiled, RunOptions start) {
    return new Engine(
            project.game(),
            project.plugins(),
            assets.apply(project.files()),
            linker.apply(compiled),
            frontend,
            start)
        .use(this, () -> tracer);
  }
}
