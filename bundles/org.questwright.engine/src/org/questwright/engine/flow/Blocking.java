package org.questwright.engine.flow;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.questwright.engine.world.Awaited;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.Require;
import org.questwright.engine.world.World;

/** Makes a script wait, by running the game loop from inside it. */
public final class Blocking {
  private final World world;
  private final Supplier<Ticker> ticker;
  private final ScriptRunner runner;
  private final Cutscenes cutscenes;
  private int waitTicks;
  private boolean keyEndsWait;
  private boolean clickEndsWait;
  private boolean interrupted;

  public Blocking(World world, Supplier<Ticker> ticker, ScriptRunner runner, Cutscenes cutscenes) {
    this.world = world;
    this.ticker = ticker;
    this.runner = runner;
    this.cutscenes = cutscenes;
  }

  /** Runs at least one tick, with the interface disabled, until something is so. */
  public void until(BooleanSupplier done) {
    run(Ticker::tick, done);
  }

  /** Does the same for something that the player can end. */
  public void until(Awaited awaited, BooleanSupplier done) {
    run(
        loop -> {
          world.awaited = awaited;
          loop.tick();
        },
        done);
  }

  /** Does the same until a walk, turn or animation has ended. */
  public void untilAtRest(BooleanSupplier done) {
    run(Ticker::tickForMotion, done);
  }

  private void run(Consumer<Ticker> tick, BooleanSupplier done) {
    prepare();
    MouseState mouse = world.mouse;
    world.interfaceLocks++;
    if (mouse.shownMode == mouse.mode) {
      mouse.shownMode = CursorState.WAIT;
    }
    try {
      do {
        tick.accept(ticker.get());
      } while (!done.getAsBoolean());
    } finally {
      world.interfaceLocks--;
    }
    mouse.shownMode = mouse.mode;
  }

  /** Waits for some ticks, and tells whether the player cut that short. */
  public boolean ticks(int count, boolean keyEnds, boolean clickEnds) {
    waitTicks = Require.atLeast("the time to wait", count, 1);
    keyEndsWait = keyEnds;
    clickEndsWait = clickEnds;
    interrupted = false;
    try {
      until(new Awaited.Dismissal(clickEnds, keyEnds), () -> interrupted || --waitTicks <= 0);
    } finally {
      keyEndsWait = false;
      clickEndsWait = false;
    }
    return interrupted;
  }

  /** Ends a wait that a click or key may end, and tells whether there was one. */
  public boolean interrupt(boolean byClick) {
    boolean ends = byClick ? clickEndsWait : keyEndsWait;
    interrupted |= ends;
    return ends;
  }

  /** Lets a tick pass with the world standing still. Its clicks and keys are the caller's. */
  public void frozenTick() {
    prepare();
    ticker.get().tickFrozen();
  }

  /** Runs a tick with the interface disabled. Its clicks and keys are the caller's. */
  public void backgroundTick() {
    prepare();
    world.interfaceLocks++;
    try {
      ticker.get().tickWithoutControls();
    } finally {
      world.interfaceLocks--;
    }
  }

  private void prepare() {
    runner.requireBlockingAllowed();
    cutscenes.stopAwaiting();
  }
}
