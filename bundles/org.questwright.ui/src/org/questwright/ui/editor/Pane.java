package org.questwright.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.DraftChange;

/**
 * The widgets inside a {@link GameEditor}. A pane is made anew when the model is read again, so it
 * may hold on to model objects.
 */
public interface Pane {
  /** Shows what an edit, an undo or another program has changed. */
  void changed(DraftChange change);

  /** Tells whether the pane changes a file that is not its subject's own. */
  default boolean edits(String path) {
    return false;
  }

  /** Selects an object of the pane's subject. */
  default void reveal(EObject object) {}
}
