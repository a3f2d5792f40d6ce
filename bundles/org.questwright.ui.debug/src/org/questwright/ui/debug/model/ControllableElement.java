package org.questwright.ui.debug.model;

import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.PauseArguments;

/**
 * A debug element that can be paused, resumed, stepped and ended. All of these act on the game's
 * one thread.
 */
abstract class ControllableElement extends GameDebugElement
    implements ISuspendResume, IStep, ITerminate {
  ControllableElement(@Nullable GameTarget target) {
    super(target);
  }

  @Override
  public final boolean isSuspended() {
    return target().thread().isStopped();
  }

  @Override
  public final boolean canResume() {
    return isSuspended();
  }

  @Override
  public final boolean canSuspend() {
    return !isSuspended() && !isTerminated();
  }

  @Override
  public final boolean canStepInto() {
    return isSuspended();
  }

  @Override
  public final boolean canStepOver() {
    return isSuspended();
  }

  @Override
  public final boolean canStepReturn() {
    return isSuspended();
  }

  @Override
  public final boolean isStepping() {
    return target().thread().isInStep();
  }

  @Override
  public final void suspend() {
    target().adapter().pause(new PauseArguments());
  }

  @Override
  public final void resume() {
    target().thread().proceed(DebugEvent.CLIENT_REQUEST);
  }

  @Override
  public final void stepInto() {
    target().thread().proceed(DebugEvent.STEP_INTO);
  }

  @Override
  public final void stepOver() {
    target().thread().proceed(DebugEvent.STEP_OVER);
  }

  @Override
  public final void stepReturn() {
    target().thread().proceed(DebugEvent.STEP_RETURN);
  }

  @Override
  public final boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public final boolean isTerminated() {
    return target().end().isDone();
  }

  @Override
  public final void terminate() throws DebugException {
    target().getProcess().terminate();
  }
}
