package org.questwright.edit;

import org.questwright.model.diagnostic.InputException;

/** Changes to a draft's model and files, which are made and undone as one. */
@FunctionalInterface
public interface Edit {
  void apply() throws InputException;
}
