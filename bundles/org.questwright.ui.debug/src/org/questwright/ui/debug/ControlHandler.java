package org.questwright.ui.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.ui.debug.model.GameTarget;

/** Stops, pauses, resumes or steps the running games. The command's id says which. */
public final class ControlHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    String name = event.getCommand().getId().substring("org.questwright.ui.debug.".length());
    if (name.equals("stop")) {
      ICoreRunnable stopping =
          monitor -> {
            for (IProcess process : RunningGames.all()) {
              process.terminate();
            }
          };
      Job.create("Stopping games", stopping).schedule();
      return null;
    }
    for (IThread thread : GameTarget.all().stream().map(GameTarget::thread).toList()) {
      try {
        switch (name) {
          case "pause" -> {
            if (thread.canSuspend()) {
              thread.suspend();
            }
          }
          case "resume" -> thread.resume();
          case "into" -> thread.stepInto();
          case "over" -> thread.stepOver();
          case "out" -> thread.stepReturn();
          default -> throw new ExecutionException("There is no command " + name);
        }
      } catch (DebugException e) {
        throw new ExecutionException(e.getMessage(), e);
      }
    }
    return null;
  }
}
