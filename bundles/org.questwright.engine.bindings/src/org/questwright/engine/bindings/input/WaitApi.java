package org.questwright.engine.bindings.input;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.input.Input;
import org.questwright.engine.world.InputEnums;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Implements the global script functions that let a script wait, and that send it events. */
@ScriptApi
public final class WaitApi {
  /** The members of {@code Game} about waits and keys. */
  @ScriptApi("Game")
  public static final class OfGame {
    private final Blocking blocking;
    private final Input input;

    private final Compatibility compatibility;

    public OfGame(Game game, Blocking blocking, Input input) {
      compatibility = new Compatibility(game);
      this.blocking = blocking;
      this.input = input;
    }

    @ScriptFunction(
        available = @Available(since = "3.5.0"),
        help = "Has the game take a key as pressed, in the next tick.")
    public void simulateKeyPress(@As("eKeyCode") int key, @As("eKeyMod") @Default("0") int mod) {
      input.imitateKey(key, mod);
    }

    @ScriptAttribute(
        available = @Available(since = "3.6.0"),
        help =
            "What ended the last wait or speech: an InputType with its key or button, or 0 for"
                + " time.")
    public int getBlockingWaitSkipped() {
      return blocking.endedBy();
    }

    @ScriptAttribute(
        available = @Available(since = "3.6.2"),
        help = "Whether a script waits for something, such as a walk or a speech.")
    public boolean getInBlockingWait() {
      return compatibility.has(Quirk.ONLY_WAIT_IS_WAITING)
          ? blocking.isInWait()
          : blocking.isWaiting();
    }

    @ScriptAttribute(
        available = @Available(since = "3.6.3"),
        help = "Whether a script waits for anything: time, a walk, speech or an animation.")
    public boolean getInBlockingAction() {
      return blocking.isWaiting();
    }

    @ScriptAttribute(
        available = @Available(since = "3.6.3"),
        help =
            "The ticks that are left of a Wait function: -1 if it has no limit, and 0 outside one.")
    public int getBlockingWaitCounter() {
      return blocking.ticksLeft();
    }

    @ScriptAttribute(
        available = @Available(since = "3.6.3"),
        help = "The kinds of input that would end the Wait function that is running.")
    public @As("InputType") int getBlockingWaitSkipType() {
      return blocking.endingInputs();
    }
  }

  private final World world;
  private final Blocking blocking;
  private final Callbacks callbacks;
  private final boolean oldResults;
  private final boolean strict;

  public WaitApi(Game game, World world, Blocking blocking, Callbacks callbacks) {
    this.world = world;
    this.blocking = blocking;
    this.callbacks = callbacks;
    Compatibility compatibility = new Compatibility(game);
    strict = !compatibility.has(Quirk.WAITS_OF_ANY_LENGTH);
    oldResults = strict || !compatibility.has(Quirk.DETAILED_WAIT_RESULTS);
  }

  @ScriptFunction(
      name = "Wait",
      help =
          "Lets the game run for some ticks before the script goes on. From AGS 3.6, -1 waits for"
              + " SkipWait.",
      blocks = true)
  public void waitFor(int ticks) {
    waitInput(InputEnums.Devices.NONE, ticks);
  }

  @ScriptFunction(
      help =
          "Waits for some ticks or a key. Returns 0 for time, and else 1 or, from AGS 3.6, what"
              + " WaitInput does.",
      blocks = true)
  public int waitKey(@Default("-1") int ticks) {
    return waitInput(InputEnums.Devices.KEYBOARD, ticks);
  }

  @ScriptFunction(
      help = "Waits for some ticks, a key or a click, and returns as WaitKey does.",
      blocks = true)
  public int waitMouseKey(@Default("-1") int ticks) {
    return waitInput(InputEnums.Devices.ANY, ticks);
  }

  @ScriptFunction(
      available = @Available(since = "3.6.0"),
      help = "Waits for some ticks or a click, and returns as WaitInput does.",
      blocks = true)
  public int waitMouse(@Default("-1") int ticks) {
    return waitInput(InputEnums.Devices.MOUSE, ticks);
  }

  @ScriptFunction(
      available = @Available(since = "3.6.0"),
      help =
          "Waits for some kinds of input, or for some ticks unless they are -1. Returns the kind"
              + " with its key or button, or 0 for time.",
      blocks = true)
  public int waitInput(@As("InputType") int inputs, @Default("-1") int ticks) {
    if (strict) {
      Require.atLeast("the time to wait", ticks, 1);
    } else if (ticks == 0 || ticks < 0 && oldResults || world.skipping && inputs != 0) {
      return 0;
    }
    int result = blocking.await(ticks, inputs);
    return oldResults && result != 0 ? 1 : result;
  }

  @ScriptFunction(
      available = @Available(since = "3.6.0"),
      help = "Ends the running Wait of any kind, which then returns this value.")
  public void skipWait(@Default("0") int resultValue) {
    blocking.end(resultValue & ~InputEnums.Devices.ANY);
  }

  @ScriptFunction(
      available = @Available(since = "3.6.2"),
      help = "Has on_event called, once this script has finished.")
  public void sendEvent(
      @As("EventType") int event,
      @Default("0") int data1,
      @Default("0") int data2,
      @Default("0") int data3,
      @Default("0") int data4) {
    callbacks.claimable("on_event", event, data1, data2, data3, data4);
  }
}
