package org.questwright.ui.debug.model;

import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Works out the expressions of the Expressions view. */
@NonNullByDefault({})
public final class WatchEvaluator implements IWatchExpressionDelegate {
  @Override
  public void evaluateExpression(
      String expression, IDebugElement context, IWatchExpressionListener listener) {
    ICoreRunnable evaluating =
        monitor -> {
          Optional<ScriptFrame> frame =
              context instanceof ScriptFrame chosen
                  ? Optional.of(chosen)
                  : ((GameDebugElement) context).target().thread().frames().stream().findFirst();
          try {
            listener.watchEvaluationFinished(
                frame.filter(ScriptFrame::isSuspended).isEmpty()
                    ? null
                    : new Result(expression, frame.get().evaluate(expression), new String[0]));
          } catch (DebugException e) {
            listener.watchEvaluationFinished(
                new Result(expression, null, new String[] {e.getMessage()}));
          }
        };
    Job.createSystem("Evaluating", evaluating).schedule();
  }

  private record Result(String getExpressionText, IValue getValue, String[] getErrorMessages)
      implements IWatchExpressionResult {
    @Override
    public boolean hasErrors() {
      return getErrorMessages.length > 0;
    }

    @Override
    public DebugException getException() {
      return null;
    }
  }
}
