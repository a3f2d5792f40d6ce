package org.questwright.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.undo.DocumentUndoEvent;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.Alerts;

/**
 * Makes a draft's changes in one open text, and keeps the two histories in step. Undoing a rename
 * in any of its editors then undoes all of it.
 */
final class SharedUndo {
  /** A text of an open editor, with its modification stamp. */
  private record Version(long stamp, String text) {}

  /** What one edit of the draft has changed in an open text. */
  private record Write(Object edit, Version before, Version after) {}

  private final Draft draft;
  private final IDocument document;
  private final List<Write> writes = new ArrayList<>();
  private Optional<IDocumentUndoManager> manager = Optional.empty();
  private long lastStamp;

  SharedUndo(Draft draft, IDocument document) {
    this.draft = draft;
    this.document = document;
  }

  /** Gives the document a text, by its own Undo or Redo if that leads there. */
  void write(String text) {
    Version now = version();
    if (manager.isEmpty()) {
      manager = Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
      manager.ifPresent(history -> history.addDocumentUndoListener(this::follow));
    }
    try {
      if (draft.currentEdit().isEmpty() && leads(Write::after, Write::before, now, text)) {
        manager.orElseThrow().undo();
      } else if (draft.currentEdit().isEmpty() && leads(Write::before, Write::after, now, text)) {
        manager.orElseThrow().redo();
      }
      if (!document.get().equals(text)) {
        manager.ifPresent(IDocumentUndoManager::beginCompoundChange);
        replace(text);
        manager.ifPresent(IDocumentUndoManager::endCompoundChange);
        draft
            .currentEdit()
            .filter(edit -> manager.isPresent())
            .ifPresent(edit -> writes.add(new Write(edit, now, version())));
      }
    } catch (ExecutionException | BadLocationException withinTheText) {
      throw new IllegalStateException(withinTheText);
    }
  }

  private boolean leads(
      Function<Write, Version> from, Function<Write, Version> to, Version now, String text) {
    return writes.stream()
        .anyMatch(write -> from.apply(write).equals(now) && to.apply(write).text().equals(text));
  }

  /** When the draft itself has led the way, it finds nothing left to turn. */
  private void follow(DocumentUndoEvent event) {
    boolean back = (event.getEventType() & DocumentUndoEvent.UNDONE) != 0;
    if (back || (event.getEventType() & DocumentUndoEvent.REDONE) != 0) {
      for (Write write : writes) {
        if ((back ? write.before() : write.after()).stamp() == stamp()
            && (back ? write.after() : write.before()).stamp() == lastStamp) {
          Display.getCurrent().asyncExec(() -> undoOrRedo(write, back));
        }
      }
    } else {
      lastStamp = stamp();
    }
  }

  private void undoOrRedo(Write write, boolean back) {
    try {
      if ((back ? write.before() : write.after()).stamp() == stamp()) {
        draft.undoOrRedo(write.edit(), back);
      }
    } catch (InputException e) {
      Alerts.failure(back ? "Cannot Undo" : "Cannot Redo", e);
    }
  }

  /** Replaces only what differs, so that the caret, markers and breakpoints stay where they are. */
  private void replace(String text) throws BadLocationException {
    String[] old = document.get().split("(?<=\n)");
    String[] fresh = text.split("(?<=\n)");
    if (old.length != fresh.length) {
      replace(0, document.get(), text);
      return;
    }
    for (int line = 0, offset = 0; line < old.length; offset += fresh[line++].length()) {
      replace(offset, old[line], fresh[line]);
    }
  }

  private void replace(int offset, String old, String text) throws BadLocationException {
    int shortest = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shortest && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    if (!old.equals(text)) {
      document.replace(
          offset + head, old.length() - head - tail, text.substring(head, text.length() - tail));
    }
  }

  private Version version() {
    return new Version(stamp(), document.get());
  }

  private long stamp() {
    return ((IDocumentExtension4) document).getModificationStamp();
  }
}
