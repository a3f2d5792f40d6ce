package org.questwright.gameplay.benchmark;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.Engine;
import org.questwright.gameplay.Play;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.Project;
import org.questwright.render.DrawList;

/**
 * A frontend that times rounds of ticks by the thread's processor time, and between them the unit:
 * one copy of a 320x200 frame. It ends the game after the last round.
 */
final class Meter implements Frontend {
  /**
   * The median round.
   *
   * @param units a tick's time in copies of a frame
   * @param bytes what a tick allocates
   */
  record Result(double units, double micros, double bytes) {}

  private static final int ROUNDS = 21;
  private static final int WARM_UP_ROUNDS = 10;
  private static final int COPIES = 2000;
  private final ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final int[] source = new int[320 * 200];
  private final int[] target = new int[320 * 200];
  private final List<Result> rounds = new ArrayList<>();
  private final int ticksPerRound;
  private final @Nullable Consumer<DrawList> renderer;
  private Runnable eachTick = () -> {};
  private int ticks;
  private long startNanos;
  private long startBytes;

  /** Makes a meter that wants frames only if it has a renderer. */
  Meter(int ticksPerRound, @Nullable Consumer<DrawList> renderer) {
    this.ticksPerRound = ticksPerRound;
    this.renderer = renderer;
  }

  /** Plays a project, with something that is done before each tick. */
  Result measure(Project project, Consumer<Engine> action) throws InputException {
    Engine engine =
        new Engine(
            project.game(),
            project.plugins(),
            new ProjectAssets(project.files()),
            Play.compile(project),
            this,
            new RunOptions(1, OptionalInt.empty()));
    eachTick = () -> action.accept(engine);
    engine.run();
    return rounds.stream()
        .skip(WARM_UP_ROUNDS)
        .sorted(Comparator.comparingDouble(Result::units))
        .toList()
        .get(ROUNDS / 2);
  }

  @Override
  public void beginTick(int ticksPerSecond, Consumer<InputEvent> input) {
    if (ticks++ % ticksPerRound == 0) {
      double nanos = (double) (thread.getCurrentThreadCpuTime() - startNanos) / ticksPerRound;
      double bytes =
          (double) (thread.getCurrentThreadAllocatedBytes() - startBytes) / ticksPerRound;
      rounds.add(new Result(nanos / unit(), nanos / 1000, bytes));
      if (rounds.size() == WARM_UP_ROUNDS + ROUNDS) {
        input.accept(new InputEvent.Closed());
      }
      startBytes = thread.getCurrentThreadAllocatedBytes();
      startNanos = thread.getCurrentThreadCpuTime();
    }
    eachTick.run();
  }

  @Override
  public boolean wantsFrame() {
    return renderer != null;
  }

  @Override
  public void present(DrawList frame) {
    requireNonNull(renderer).accept(frame);
  }

  @Override
  public void log(String line) {
    System.err.println(line);
  }

  private double unit() {
    long start = thread.getCurrentThreadCpuTime();
    for (int i = 0; i < COPIES; i++) {
      source[i] = target[i] + 1;
      System.arraycopy(source, 0, target, 0, source.length);
    }
    return (double) (thread.getCurrentThreadCpuTime() - start) / COPIES;
  }
}
