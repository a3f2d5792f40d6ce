package org.questwright.ui.debug.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.debug.core.DebugException;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;

/**
 * The variables below one frame or value. Each stays the same object from stop to stop, and so
 * knows when it has changed.
 */
final class VariableList {
  private final GameTarget target;
  private final Map<String, ScriptVariable> known = new ConcurrentHashMap<>();

  VariableList(GameTarget target) {
    this.target = target;
  }

  /** Asks for a list, which is empty if the game has gone on meanwhile. */
  static <T> List<T> whileStopped(GameTarget target, Supplier<CompletableFuture<List<T>>> request)
      throws DebugException {
    int stop = target.thread().stops();
    try {
      return target.isSuspended() ? target.await(request.get()) : List.of();
    } catch (DebugException e) {
      if (target.isSuspended() && stop == target.thread().stops()) {
        throw e;
      }
      return List.of();
    }
  }

  /** Returns some of the rows that the adapter has under a reference, or all for a count of 0. */
  List<ScriptVariable> fetch(int reference, int start, int count) throws DebugException {
    VariablesArguments request = new VariablesArguments();
    request.setVariablesReference(reference);
    request.setStart(start);
    request.setCount(count);
    return whileStopped(
            target,
            () ->
                target
                    .adapter()
                    .variables(request)
                    .thenApply(answer -> List.of(answer.getVariables())))
        .stream()
        .map(each -> row(reference, each))
        .toList();
  }

  ScriptVariable row(int parent, Variable now) {
    return known
        .computeIfAbsent(now.getName(), name -> new ScriptVariable(target, now))
        .update(parent, now);
  }
}
