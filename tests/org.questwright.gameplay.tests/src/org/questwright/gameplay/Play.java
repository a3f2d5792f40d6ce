package org.questwright.gameplay;

import static java.util.Objects.requireNonNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.BuildResult;
import org.questwright.compiler.GameCompiler;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.save.CurrentFormat;
import org.questwright.engine.session.Engine;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.Program;
import org.questwright.engine.session.Services;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.Project;
import org.questwright.plugins.ApiReader;
import org.questwright.render.DrawList;
import org.questwright.render.SoftwareRenderer;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.snapshot.SaveFormat;

/**
 * A running game that a test steps through. The engine has a thread of its own, since scripts wait
 * in the middle of ticks, but only one of the two threads runs at a time.
 */
public final class Play implements AutoCloseable {
  private static final ApiCatalog API =
      ApiCatalog.builtIn().with(ApiReader.read("", List.of(Probe.class)));
  private static final int PATIENCE_SECONDS = 120;
  private static final int MAX_TICKS = 20_000;
  private final Semaphore gameTurn = new Semaphore(0);
  private final Semaphore testTurn = new Semaphore(0);
  private final List<InputEvent> input = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final SoftwareRenderer renderer = new SoftwareRenderer();
  private final Engine engine;
  private final GameSession session;
  private Bitmap frame = new Bitmap(0, 0);
  private @Nullable Throwable failure;
  private boolean over;
  private int ticksLeft;

  /** Compiles a project, and runs it up to its first tick. */
  public Play(Project project, RunOptions options) {
    this(project, compile(project), options);
  }

  public Play(Project project, Program program, RunOptions options) {

    this(project, program, options, session -> {});
  }

  /** Runs a game up to its first tick, after a look at its session. */
  Play(Project project, Program program, RunOptions options, Consumer<GameSession> beforeStart) {
    this(project, program, options, CurrentFormat.FORMAT, beforeStart);
  }

  Play(
      Project project,
      Program program,
      RunOptions options,
      SaveFormat format,
      Consumer<GameSession> beforeStart) {
    engine =
        new Engine(
            project.game(),
            project.plugins(),
            new ProjectAssets(project.files()),
            program,
            new Stepper(),
            options);
    engine.use(format);
    session = new GameSession(engine);
    beforeStart.accept(session);
    Thread thread = new Thread(this::run, "game");
    thread.setDaemon(true);
    thread.start();
    awaitGame();
  }

  public static Program compile(Project project) {
    return LinkedScripts.program(build(project), requireNonNull(Probe.class.getClassLoader()));
  }

  static GameCode build(Project project) {
    BuildResult build = GameCompiler.compile(project, API);
    return build.code().orElseThrow(() -> new AssertionError(build.diagnostics().toString()));
  }

  /** Runs some ticks, or fewer if the game ends. A script's error becomes an assertion's. */
  public Play ticks(int count) {
    if (!over && count > 0) {
      ticksLeft = count;
      gameTurn.release();
      awaitGame();
    }
    return this;
  }

  /** Runs until something is so, and returns how many ticks that took. */
  public int until(BooleanSupplier done) {
    int count = 0;
    while (!done.getAsBoolean()) {
      assertTrue("it never happened; the log is " + log, !over && count++ < MAX_TICKS);
      ticks(1);
    }
    return count;
  }

  /** Runs until no script waits and the room has been entered. */
  public Play finish() {
    until(
        () ->
            over
                || services().eventQueue().isOpen()
                    && world().currentRoom().phase == CurrentRoom.Phase.SETTLED);
    return this;
  }

  /** Has an event arrive with the next tick. */
  public Play send(InputEvent event) {
    input.add(event);
    return this;
  }

  /** Moves the mouse to a pixel of the frame, and runs a tick. */
  public Play point(int x, int y) {
    return send(new InputEvent.MouseMoved(x, y)).ticks(1);
  }

  public Play click(int x, int y) {
    return point(x, y).click(InputEvent.MouseButton.LEFT);
  }

  /** Presses a button and lets it go, with a tick for each. */
  public Play click(InputEvent.MouseButton button) {
    return send(new InputEvent.MouseButtonChanged(button, true))
        .ticks(1)
        .send(new InputEvent.MouseButtonChanged(button, false))
        .ticks(1);
  }

  /** Presses a key and lets it go, with a tick for each. */
  public Play press(Key key) {
    return press(key, 0);
  }

  public Play type(String text) {
    text.codePoints().forEach(letter -> press(Key.OTHER, letter));
    return this;
  }

  public World world() {
    return services().world();
  }

  public Services services() {
    return engine.services();
  }

  public GameSession session() {
    return session;
  }

  /** Returns the lines that have been logged since the last call, joined by commas. */
  public String log() {
    String lines = String.join(", ", log);
    log.clear();
    return lines;
  }

  /** Returns the last frame. The next tick draws over it. */
  public Bitmap frame() {
    return frame;
  }

  /** Returns the RGB of a pixel of the last frame. */
  public int pixel(int x, int y) {
    return frame.get(x, y) & 0xFFFFFF;
  }

  /** Returns the box around the last frame's pixels of a colour as "x,y wxh", or "none". */
  public String bounds(int rgb) {
    int[] found =
        IntStream.range(0, frame.pixels().length)
            .filter(at -> (frame.pixels()[at] & 0xFFFFFF) == rgb)
            .toArray();
    if (found.length == 0) {
      return "none";
    }
    IntSummaryStatistics across =
        IntStream.of(found).map(at -> at % frame.width()).summaryStatistics();
    int top = found[0] / frame.width();
    return across.getMin()
        + ","
        + top
        + " "
        + (across.getMax() - across.getMin() + 1)
        + "x"
        + (found[found.length - 1] / frame.width() - top + 1);
  }

  public boolean isOver() {
    return over;
  }

  @Override
  public void close() {
    send(new InputEvent.Closed()).ticks(1);
  }

  private Play press(Key key, int typed) {
    return send(new InputEvent.KeyChanged(key, true, typed))
        .ticks(1)
        .send(new InputEvent.KeyChanged(key, false, typed))
        .ticks(1);
  }

  private void run() {
    try {
      engine.run();
    } catch (InputException | RuntimeException | Error e) {
      failure = e;
    }
    over = true;
    testTurn.release();
  }

  private void awaitGame() {
    try {
      assertTrue("the game hangs", testTurn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    Throwable thrown = failure;
    if (thrown != null) {
      throw new AssertionError(
          thrown instanceof ScriptError error
              ? String.join("\n", error.report())
              : thrown.toString(),
          thrown);
    }
  }

  /** Stops before each tick that the test has not asked for. */
  private final class Stepper implements Frontend {
    @Override
    public void beginTick(int ticksPerSecond, Consumer<InputEvent> receiver) {
      if (ticksLeft == 0) {
        testTurn.release();
        gameTurn.acquireUninterruptibly();
      }
      ticksLeft--;
      input.forEach(receiver);
      input.clear();
    }

    @Override
    public boolean wantsFrame() {
      return true;
    }

    @Override
    public void present(DrawList list) {
      frame = renderer.render(list);
    }

    @Override
    public boolean isOn(Lock lock) {
      return lock == Lock.NUM;
    }

    @Override
    public String operatingSystem() {
      return "Mac OS X";
    }

    @Override
    public void runInBackground(boolean running) {
      log.add("background " + running);
    }

    @Override
    public void log(String line) {
      log.add(line);
    }
  }
}
