package org.questwright.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.questwright.model.diagnostic.InputException;

/** A draft's undo and redo stacks. They have no limit. */
final class History {
  /** One undoable edit, with the label that menus show. */
  record Entry(String label, List<UndoStep> steps) {
    void undo() throws InputException {
      for (int index = steps.size() - 1; index >= 0; index--) {
        steps.get(index).undo();
      }
    }
  }

  private final Deque<Entry> done = new ArrayDeque<>();
  private final Deque<Entry> undone = new ArrayDeque<>();

  void add(Entry entry) {
    done.push(entry);
    undone.clear();
  }

  Optional<String> undoLabel() {
    return Optional.ofNullable(done.peek()).map(Entry::label);
  }

  Optional<String> redoLabel() {
    return Optional.ofNullable(undone.peek()).map(Entry::label);
  }

  boolean isLast(Object edit) {
    return !done.isEmpty() && done.element().steps() == edit;
  }

  boolean isNext(Object edit) {
    return !undone.isEmpty() && undone.element().steps() == edit;
  }

  void undo() throws InputException {
    if (!done.isEmpty()) {
      undone.push(done.pop());
      undone.element().undo();
    }
  }

  void redo() throws InputException {
    if (!undone.isEmpty()) {
      done.push(undone.pop());
      for (UndoStep step : done.element().steps()) {
        step.redo();
      }
    }
  }

  void clear() {
    done.clear();
    undone.clear();
  }
}
