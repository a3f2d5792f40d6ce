package org.questwright.debug.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.script.runtime.Tracer;

/** Keeps the scripts' call stack, and stops the game at breakpoints and at the ends of steps. */
public final class Stepper implements Tracer {
  /** How the game goes on after a stop. */
  public enum Step {
    CONTINUE,
    INTO,
    OVER,
    OUT
  }

  /** Why the game has stopped. */
  public enum Cause {
    BREAKPOINT,
    STEP,
    PAUSE,
    EXCEPTION
  }

  /** What the stepper needs from the run. */
  public interface Run {
    CompilationUnit unit(String file);

    /** Returns how many calls from the engine are under way. */
    int engineCalls();

    /** Tells whether a breakpoint's condition holds in the innermost call. */
    boolean holds(String condition, Activation call);

    /** Holds the game up, and returns how it goes on. */
    Step stop(Cause cause);

    /** Lets requests that cannot wait be served, such as one to end the game. */
    void serve();
  }

  private final Run run;
  private final Breakpoints breakpoints;
  private final List<Activation> stack = new ArrayList<>();
  private volatile boolean pauseWanted;
  private boolean muted;
  private Step step = Step.CONTINUE;
  private int stepDepth;
  private Optional<CompilationUnit> lastUnit = Optional.empty();

  public Stepper(Run run, Breakpoints breakpoints) {
    this.run = run;
    this.breakpoints = breakpoints;
  }

  /** Returns the calls under way, innermost first. */
  public List<Activation> calls() {
    List<Activation> calls = new ArrayList<>(stack);
    Collections.reverse(calls);
    return calls;
  }

  /** Returns the file whose function has just returned to the engine, at the end of a step. */
  public Optional<String> lastFile() {
    return lastUnit.map(unit -> unit.script().file());
  }

  /** Stops the game as soon as it can be. Any thread may call this. */
  public void pause() {
    pauseWanted = true;
  }

  /** Stops between scripts, or in one that waits, if that was asked for. */
  public void beforeTick() {
    if (pauseWanted && !muted) {
      lastUnit = Optional.empty();
      stop(Cause.PAUSE);
    }
  }

  /** Runs script code for the debugger, which neither stops nor shows on the stack. */
  public <T> T withoutTracing(Supplier<T> work) {
    boolean outer = muted;
    muted = true;
    try {
      return work.get();
    } finally {
      muted = outer;
    }
  }

  @Override
  public void enter(Object frame, String file, String function) {
    if (!muted) {
      CompilationUnit unit = run.unit(file);
      stack.add(
          new Activation(
              unit,
              requireNonNull(unit.definitions().functions().get(function)),
              frame,
              run.engineCalls()));
    }
  }

  @Override
  public void reach(int line, int offset) {
    if (muted) {
      return;
    }
    run.serve();
    Activation call = stack.get(stack.size() - 1);
    // A line counts once for all of its statements, and again for each turn of a loop within it.
    boolean arrives = line != call.line || offset <= call.offset;
    call.line = line;
    call.offset = offset;
    if (arrives && hitsBreakpoint(call)) {
      stop(Cause.BREAKPOINT);
    } else if (arrives && endsStep(call)) {
      stop(Cause.STEP);
    } else if (pauseWanted) {
      stop(Cause.PAUSE);
    }
  }

  @Override
  public void leave() {
    if (!muted) {
      Activation left = stack.remove(stack.size() - 1);
      if (step != Step.CONTINUE && stack.size() < stepDepth) {
        lastUnit = Optional.of(left.unit());
        stop(Cause.STEP);
      }
    }
  }

  private boolean hitsBreakpoint(Activation call) {
    boolean stops = false;
    for (Breakpoint breakpoint : breakpoints.in(call.file())) {
      String condition = breakpoint.request().condition();
      if (breakpoint.line().orElse(0) == call.line
          && (condition.isBlank() || run.holds(condition, call))) {
        stops |= breakpoint.hit();
      }
    }
    return stops;
  }

  /** A step into a call that waits does not lead into what the engine calls meanwhile. */
  private boolean endsStep(Activation call) {
    return switch (step) {
      case CONTINUE -> false;
      case INTO -> stepDepth == 0 || call.engineCalls == stack.get(stepDepth - 1).engineCalls;
      case OVER -> stepDepth == 0 || stack.size() <= stepDepth;
      case OUT -> stepDepth == 0;
    };
  }

  private void stop(Cause cause) {
    pauseWanted = false;
    step = run.stop(cause);
    stepDepth = stack.size();
  }
}
