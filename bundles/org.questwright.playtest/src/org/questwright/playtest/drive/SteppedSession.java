package org.questwright.playtest.drive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Quit;
import org.questwright.engine.input.Input;
import org.questwright.engine.jvm.GameRunner;
import org.questwright.engine.loop.GameLoop;
import org.questwright.engine.loop.Rewinder;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.save.GameState;
import org.questwright.engine.session.Engine;
import org.questwright.engine.world.World;
import org.questwright.model.diagnostic.InputException;
import org.questwright.playtest.drive.ResumePoint.Anchor;
import org.questwright.playtest.drive.ResumePoint.TickInput;
import org.questwright.render.DrawList;
import org.questwright.script.runtime.ScriptError;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.StateCheckpoint;

/**
 * One game without a window, which runs only when it is told to. It has a thread of its own, since
 * it may have to stand still in the middle of a script. That thread and the caller's never run at
 * the same time.
 */
public final class SteppedSession implements AutoCloseable {
  /** Gives the next turn, on the game's thread, or none for the game to stand still. */
  interface InputSource {
    Optional<TickInput> next();
  }

  private static final long STACK_BYTES = 16 << 20;
  private static final long IMPRINT_BYTES = 24 << 20;

  private final TraceableGame game;
  private final long seed;
  private final MemoryStorage storage = new MemoryStorage();
  private final Semaphore gameGoes = new Semaphore(0);
  private final Semaphore callerGoes = new Semaphore(0);
  private final Thread thread = new Thread(null, this::live, "Game under test", STACK_BYTES);
  private final List<TickInput> turns = new ArrayList<>();
  private final List<InputEvent> pending = new ArrayList<>();

  /** The anchors that were used last, oldest first, in a form that is quick to go back to. */
  private final Map<Anchor, StateCheckpoint> imprints = new LinkedHashMap<>(16, 0.75f, true);

  private @Nullable GameRunner family;
  private @Nullable Engine engine;
  private @Nullable PlayLog playLog;
  private @Nullable ResumePoint wanted = ResumePoint.START;
  private Optional<Anchor> anchor = Optional.empty();

  private Optional<GameEnd> ending = Optional.empty();
  private InputSource source = Optional::empty;
  private boolean closing;
  private boolean betweenScripts;

  /** The tick whose turn was taken before it began, between scripts. */
  private int servedTick = -1;

  private int lastTick;
  private long ticks;

  public SteppedSession(TraceableGame game, long seed) {
    this.game = game;
    this.seed = seed;
    thread.setDaemon(true);
    thread.start();
    callerGoes.acquireUninterruptibly();
  }

  public TraceableGame game() {
    return game;
  }

  public Engine engine() {
    return requireNonNull(engine);
  }

  public <T> @NonNull T part(Class<T> type) {
    return engine().part(type);
  }

  public World world() {
    return part(World.class);
  }

  /** Returns how many ticks have been played, with those that were taken back. */
  public long ticks() {
    return ticks;
  }

  public Optional<GameEnd> ending() {
    return ending;
  }

  /** Tells whether the game stands between scripts, where it can be saved. */
  public boolean isBetweenScripts() {
    return betweenScripts && ending.isEmpty();
  }

  /** Returns what has happened since the last anchor. */
  public List<PlayEvent> events() {
    return playLog().events;
  }

  public ResumePoint mark() {
    return new ResumePoint(anchor, List.copyOf(turns));
  }

  /** Takes the state if it can, so that later marks start from here, and forgets the events. */
  public void anchor() {
    if (isBetweenScripts()
        && !turns.isEmpty()
        && pending.isEmpty()
        && part(Input.class).isQuiet()) {
      anchor = Optional.of(Anchor.of(part(GameState.class).take(), storage));
      imprint(anchor.get());
      turns.clear();
      playLog().clear();
    }
  }

  public void goTo(ResumePoint mark) {
    wanted = mark;
    Iterator<TickInput> again = mark.turns().iterator();
    handOver(() -> again.hasNext() ? Optional.of(again.next()) : Optional.empty());
  }

  @Override
  public void close() {
    closing = true;
    gameGoes.release();
  }

  PlayLog playLog() {
    return requireNonNull(playLog);
  }

  /** Plays for as long as a pilot gives turns, and the game goes on. */
  void play(InputSource next) {
    if (ending.isEmpty()) {
      handOver(next);
    }
  }

  void giveUp(GameEnd why) {
    ending = Optional.of(why);
  }

  private void handOver(InputSource next) {
    source = next;
    gameGoes.release();
    callerGoes.acquireUninterruptibly();
  }

  private void standStill() {
    callerGoes.release();
    gameGoes.acquireUninterruptibly();
  }

  private void live() {
    try {
      while (!closing) {
        Optional<GameEnd> end = Optional.of(GameEnd.QUIT);
        try {
          prepare(requireNonNull(wanted));
          requireNonNull(family).run(() -> takeTurn(true));
        } catch (InputException | SaveException | RuntimeException failure) {
          end = Optional.of(GameEnd.of(failure));
          wanted = null;
        }
        ending = end;
        while (wanted == null && !closing) {
          standStill();
        }
      }
    } finally {
      ending =
          Optional.of(
              new GameEnd(GameEnd.Kind.ERROR, List.of("error: the game's thread has died")));
      callerGoes.release(Integer.MAX_VALUE / 2);
    }
  }

  /** A new run goes up to its first turn, where the wish for a mark ends it again. */
  private void prepare(ResumePoint mark) throws InputException, SaveException {
    GameRunner known = family;
    if (known == null || mark.anchor().isEmpty() || known.outerEngine().isEmpty()) {
      storage.copyFrom(new MemoryStorage());
      known =
          game.start(
              new Unwatched(),
              new RunOptions(seed, OptionalInt.empty(), Optional.empty(), "", storage));
      family = known;
      engine = known.outerEngine().orElseThrow();
      imprints.clear();
      playLog = new PlayLog(engine());
      known.use(playLog());
      world().witness = playLog();
      // Made now, while the game is as it begins.
      part(Rewinder.class);
      if (mark.anchor().isPresent()) {
        known.run(() -> takeTurn(true));
      }
    }
    if (mark.anchor().isPresent()) {
      rewind(mark.anchor().get());
    }
    anchor = mark.anchor();
    wanted = null;
    ending = Optional.empty();
    turns.clear();
    pending.clear();
    playLog().clear();
    servedTick = -1;
    lastTick = world().ticks;
  }

  private void rewind(Anchor state) throws SaveException {
    storage.copyFrom(state.files());
    StateCheckpoint known = imprints.get(state);
    if (known != null) {
      part(Rewinder.class).rewind(known);
    } else {
      part(Rewinder.class).rewind(state.snapshot());
      imprint(state);
    }
  }

  private void imprint(Anchor state) {
    imprints.put(state, part(GameState.class).imprint());
    while (imprints.size() > 1
        && imprints.values().stream().mapToLong(StateCheckpoint::bytes).sum() > IMPRINT_BYTES) {
      imprints.remove(imprints.keySet().iterator().next());
    }
  }

  private void takeTurn(boolean between) {
    if (Thread.currentThread() != thread) {
      throw new ScriptError("an expression cannot start anything that waits");
    }
    betweenScripts = between;
    for (;
        wanted == null && !closing && requireNonNull(family).outerEngine().isPresent();
        standStill()) {
      playLog().ticked();
      Optional<TickInput> turn = source.next();
      if (turn.isPresent()) {
        ticks += Math.max(1, Math.min(world().ticks - lastTick, GameLoop.SKIPPED_TICKS_PER_POLL));
        lastTick = world().ticks;
        turns.add(turn.get());
        pending.addAll(turn.get().input());
        turn.get().between().ifPresent(action -> action.accept(engine()));
        servedTick = between ? world().ticks : -1;
        return;
      }
    }
    throw new Quit();
  }

  /** Shows nothing, and tells the same on every machine. */
  private final class Unwatched implements Frontend {
    @Override
    public void beginTick(int ticksPerSecond, Consumer<InputEvent> input) {
      if (servedTick != world().ticks) {
        takeTurn(false);
      }
      servedTick = -1;
      pending.forEach(input);
      pending.clear();
    }

    @Override
    public boolean wantsFrame() {
      return false;
    }

    @Override
    public void present(DrawList frame) {
      throw new IllegalStateException("no frame is wanted");
    }

    @Override
    public long nanoTime() {
      return world().ticks * 25_000_000L;
    }

    @Override
    public void pluginFailed(String message) {
      throw new ScriptError(message);
    }

    /** Play-throughs expect values, not lines of the log. */
    @Override
    public void log(String line) {}
  }
}
