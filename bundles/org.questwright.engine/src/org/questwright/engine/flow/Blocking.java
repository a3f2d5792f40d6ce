package org.questwright.engine.flow;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.InputEnums;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.World;

/** Makes a script wait, by running the game loop from inside it. */
public final class Blocking {
  private final World world;
  private final Supplier<Ticker> ticker;
  private final ScriptRunner runner;
  private final Cutscenes cutscenes;
  private int waitTicks;
  private int endingInputs;
  private int endedBy;
  private int depth;
  private boolean inWait;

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

  /** Runs ticks, with the interface disabled, until a wait that the player can end is done. */
  public void until(InputWait inputWait, BooleanSupplier done) {
    run(
        loop -> {
          world.inputWait = inputWait;
          loop.tick();
        },
        done);
  }

  /** Runs ticks, with the interface disabled, until a walk, turn or animation has ended. */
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
    depth++;
    try {
      do {
        tick.accept(ticker.get());
      } while (!done.getAsBoolean());
    } finally {
      depth--;
      world.interfaceLocks--;
    }
    mouse.shownMode = mouse.mode;
  }

  /**
   * Waits for some ticks, or without end if they are below 0, and returns {@link #endedBy}.
   *
   * @param inputs the bits of the devices that cut it short. No input arrives while a cutscene is
   *     skipped, so the skipping ends a wait that has no time limit
   */
  public int await(int count, int inputs) {
    waitTicks = count;
    endingInputs = inputs;
    endedBy = 0;
    inWait = true;
    try {
      until(
          new InputWait.Dismissal(
              (inputs & InputEnums.Devices.MOUSE) != 0,
              (inputs & InputEnums.Devices.KEYBOARD) != 0),
          () ->
              waitTicks == 0 || (waitTicks > 0 ? --waitTicks == 0 : world.skipping && inputs != 0));
    } finally {
      endingInputs = 0;
      inWait = false;
    }
    return endedBy;
  }

  /**
   * Ends a wait that a device may end, and tells whether there was one. The cause is its bit and a
   * code.
   */
  public boolean interrupt(int cause) {
    boolean ends = (cause & endingInputs & InputEnums.Devices.ANY) != 0;
    if (ends) {
      end(cause);
    }
    return ends;
  }

  public void end(int cause) {
    waitTicks = 0;
    note(cause);
  }

  public void note(int cause) {
    endedBy = cause;
  }

  /** Returns what cut the last wait short, or 0. */
  public int endedBy() {
    return endedBy;
  }

  public boolean isWaiting() {
    return depth > 0;
  }

  /** Tells whether a script is in {@link #await}, and not in a walk or the like. */
  public boolean isInWait() {
    return inWait;
  }

  /** Returns the ticks that are left of that wait: -1 if it has no end, and 0 outside one. */
  public int ticksLeft() {
    return inWait ? Math.max(-1, waitTicks) : 0;
  }

  /** Returns the devices that would end that wait. */
  public int endingInputs() {
    return endingInputs;
  }

  /** Lets a tick pass with the world standing still. Its clicks and keys are the caller's. */
  public void frozenTick() {
    frozenTickUnless(() -> false);
  }

  /**
   * Lets a tick pass with the world standing still, unless the tick's input ends the wait, and
   * tells whether it did.
   */
  public boolean frozenTickUnless(BooleanSupplier ended) {
    runner.requireFreezingAllowed();
    cutscenes.stopAwaiting();
    return ticker.get().tickFrozen(ended);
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
