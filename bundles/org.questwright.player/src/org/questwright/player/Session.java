package org.questwright.player;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.InputEvent;
import org.questwright.media.Bitmap;

/** One play of a game, as the engine's frontend: it counts the ticks and keeps the last frame. */
abstract class Session implements Frontend, Supervisor.Window, AutoCloseable {
  private final Supervisor supervisor;
  private final PrintWriter log;
  private long ticksLeft;

  Session(PlayOptions options, PrintWriter log, Supervisor supervisor) {
    this.supervisor = supervisor;
    this.log = log;
    ticksLeft = options.ticks;
  }

  @Override
  public final void beginTick(int ticksPerSecond, Consumer<InputEvent> input) {
    if (ticksLeft == 0) {
      input.accept(new InputEvent.Closed());
    } else {
      ticksLeft--;
      supervisor.beforeTick();
      awaitTick(ticksPerSecond, input);
    }
  }

  @Override
  public final void log(String line) {
    log.println(line);
    log.flush();
  }

  /** Waits for a tick that is within the limit, and hands over its input. */
  abstract void awaitTick(int ticksPerSecond, Consumer<InputEvent> input);

  /** Returns the frame that was presented last, if any was. */
  abstract @Nullable Bitmap lastFrame();

  @Override
  public abstract void close();
}
