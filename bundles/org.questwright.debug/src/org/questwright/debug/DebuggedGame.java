package org.questwright.debug;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.questwright.compiler.CheckedGame;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.debug.inspect.Evaluator;
import org.questwright.debug.inspect.InspectionScope;
import org.questwright.debug.inspect.Inspector;
import org.questwright.debug.live.LiveReload;
import org.questwright.debug.live.Rebuilder;
import org.questwright.debug.trace.Activation;
import org.questwright.debug.trace.Breakpoints;
import org.questwright.debug.trace.Stepper;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.port.Quit;
import org.questwright.engine.session.GameRunner;
import org.questwright.engine.session.GameSession;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectLayout;
import org.questwright.player.Player;
import org.questwright.player.core.Supervisor;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.GameCode;

/**
 * One launched game, with its debugger and its live reload. It runs on the thread that calls {@link
 * #play}.
 */
final class DebuggedGame implements Supervisor, Stepper.Run, AutoCloseable {
  /** A resumed game comes to the front unless it stops again within so many ticks. */
  private static final int RAISE_AFTER_TICKS = 8;

  private final LaunchArguments launch;
  private final ClientEvents events;
  private final GameThread thread;
  private final Breakpoints breakpoints;
  private final Stepper stepper;
  private final LiveReload reload;
  private final Rebuilder rebuilder;
  private final Supervisor delegate;
  private final Project project;
  private final GameCode code;
  private final Map<String, CompilationUnit> units = new HashMap<>();
  private Optional<IncrementalCompiler.Built> built = Optional.empty();
  private @Nullable GameRunner game;
  private Supervisor.@Nullable Window window;
  private int ticksUntilRaise;
  private long ticks;
  private @Nullable Evaluator evaluator;
  private @Nullable StoppedGame stop;

  /**
   * Reads and builds the game.
   *
   * @throws InputException with the first of its errors, all of which have been sent
   */
  DebuggedGame(
      LaunchArguments launch,
      IncrementalCompiler compiler,
      ClientEvents events,
      GameThread thread,
      Breakpoints breakpoints)
      throws InputException {
    this.launch = launch;
    this.events = events;
    this.thread = thread;
    this.breakpoints = breakpoints;
    stepper = new Stepper(this, breakpoints);
    ProjectReader.requireProject(launch.folder());
    reload = new LiveReload(events::news, events::error, revision -> use(revision.built()));
    if (launch.code().isPresent()) {
      ProjectReader.Result read = compiler.readModel();
      refuseErrors(read.diagnostics());
      project = read.project();
      code = GameCode.read(launch.code().get());
    } else {
      IncrementalCompiler.Built first = compiler.build();
      refuseErrors(first.build().diagnostics());
      project = first.checked().project();
      code = first.build().code().orElseThrow();
      use(first);
    }
    delegate =
        launch
            .live()
            .prepare(project, launch.options(), events.writer(OutputEventArgumentsCategory.STDERR));
    rebuilder =
        new Rebuilder(
            launch.folder(),
            compiler,
            file -> launch.saves().filter(file::startsWith).isPresent(),
            reload);
  }

  /** Plays until the game ends, and returns its exit status. */
  int play() {
    return Player.play(
        project,
        code,
        launch.options(),
        events.writer(OutputEventArgumentsCategory.STDOUT),
        events.writer(OutputEventArgumentsCategory.STDERR),
        this);
  }

  /** Completes once changes on disk are noticed. If they cannot be, the client is warned. */
  CompletableFuture<Boolean> watching() {
    return rebuilder
        .watching()
        .handle(
            (watcher, failure) -> {
              if (failure != null) {
                events.error(
                    "warning: the game's folder cannot be watched, so files that another program"
                        + " changes are not reloaded: "
                        + Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
              }
              return true;
            });
  }

  /** Any thread may call this. */
  void saved(List<String> files) {
    rebuilder.saved(files);
  }

  /** Any thread may call this. */
  void pause() {
    stepper.pause();
  }

  boolean isDebugged() {
    return launch.debugging();
  }

  /** Returns the view of the game where it has stopped, or else as it is now. */
  StoppedGame view() {
    StoppedGame current = stop;
    return current != null ? current : newView();
  }

  @Override
  public void attach(GameRunner runner, Supervisor.Window shown) {
    game = runner;
    window = shown;
    runner.use(stepper);
    delegate.attach(runner, shown);
  }

  @Override
  public void beforeTick() {
    thread.serve();
    if (stop == null) {
      if (ticksUntilRaise > 0 && --ticksUntilRaise == 0) {
        requireNonNull(window).raise();
      }
      ticks++;
      if (ticks == 2) {
        events.started();
      } else if (ticks == 3) {
        // Building for live reload would have held up the first frame.
        rebuilder.warmUp();
      }
      delegate.beforeTick();
      reload.beforeTick(requireNonNull(game));
      stepper.beforeTick();
    }
  }

  @Override
  public void betweenTicks() {
    reload.betweenTicks(requireNonNull(game));
    delegate.betweenTicks();
  }

  @Override
  public void ended() {
    delegate.ended();
  }

  @Override
  public void failed(ScriptError error) {
    if (launch.debugging()) {
      try {
        stop(Stepper.Cause.EXCEPTION, Optional.ofNullable(error.getMessage()));
      } catch (Quit quit) {
        // The game ends either way.
      }
    }
  }

  @Override
  public CompilationUnit unit(String file) {
    return requireNonNull(units.get(file), file);
  }

  @Override
  public int engineCalls() {
    return LinkedScripts.of(session()).depth();
  }

  /** A condition that cannot be worked out stops the game, so that it is not overlooked. */
  @Override
  public boolean holds(String condition, Activation call) {
    try {
      return evaluator().holds(condition, InspectionScope.of(call));
    } catch (ScriptError e) {
      events.error(
          call.file()
              + ":"
              + call.line()
              + ": error: the breakpoint's condition fails: "
              + e.getMessage());
      return true;
    }
  }

  @Override
  public Stepper.Step stop(Stepper.Cause cause) {
    return stop(cause, Optional.empty());
  }

  @Override
  public void serve() {
    thread.serve();
  }

  @Override
  public void close() throws IOException {
    rebuilder.close();
  }

  private Stepper.Step stop(Stepper.Cause cause, Optional<String> text) {
    stop = newView();
    try {
      events.stopped(cause, text);
      Stepper.Step step = thread.hold(requireNonNull(window));
      ticksUntilRaise = step == Stepper.Step.CONTINUE ? RAISE_AFTER_TICKS : 0;
      return step;
    } finally {
      stop = null;
    }
  }

  private StoppedGame newView() {
    List<Activation> calls = stepper.calls();
    return new StoppedGame(
        launch.folder().root(),
        calls,
        new StoppedGame.Game() {
          @Override
          public InspectionScope outside() {
            return new InspectionScope(
                stepper.lastFile().map(units::get).orElseGet(DebuggedGame.this::roomScript),
                Optional.empty());
          }

          @Override
          public Inspector inspector(InspectionScope from) {
            return new Inspector(session(), checked().linker(), from);
          }

          @Override
          public Evaluator evaluator() {
            return DebuggedGame.this.evaluator();
          }
        });
  }

  /** A room's script sees all that the headers declare, and the room's own things. */
  private CompilationUnit roomScript() {

    List<CompilationUnit> all = checked().units();
    return !session().status().hasRoom()
        ? all.get(all.size() - 1)
        : unit(ProjectLayout.script(session().room().definition()));
  }

  private CheckedGame checked() {
    return built
        .orElseThrow(() -> new ScriptError("the game was launched without debugging"))
        .checked()
        .game();
  }

  private GameSession session() {
    return requireNonNull(game)
        .outerSession()
        .orElseThrow(
            () -> new ScriptError("a game that RunAGSGame has started cannot be inspected"));
  }

  private Evaluator evaluator() {
    Evaluator known = evaluator;
    if (known == null || !known.isFor(session())) {
      known = new Evaluator(session(), built.orElseThrow().snippets(), stepper);
      evaluator = known;
    }
    return known;
  }

  private void use(IncrementalCompiler.Built version) {
    if (launch.debugging()) {
      built = Optional.of(version);
      evaluator = null;
      units.clear();
      checked().units().forEach(unit -> units.put(unit.script().file(), unit));
      breakpoints.placeIn(launch.folder().root(), checked()).forEach(events::moved);
    }
  }

  private void refuseErrors(List<Diagnostic> diagnostics) throws InputException {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    errors.forEach(error -> events.error(error.toString()));
    if (!errors.isEmpty()) {
      throw new InputException(errors.get(0).location(), errors.get(0).message());
    }
  }
}
