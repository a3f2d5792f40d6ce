package org.questwright.ui.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jdt.annotation.Nullable;

/** Ends every running game. */
public final class StopHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    ICoreRunnable stopping =
        monitor -> {
          for (IProcess process : RunningGames.all()) {
            process.terminate();
          }
        };
    Job.create("Stopping games", stopping).schedule();
    return null;
  }
}
