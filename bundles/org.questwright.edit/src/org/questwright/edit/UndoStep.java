package org.questwright.edit;

import org.questwright.model.diagnostic.InputException;

/** The smallest part of an edit that can be taken back. */
interface UndoStep {
  void undo() throws InputException;

  void redo() throws InputException;
}
