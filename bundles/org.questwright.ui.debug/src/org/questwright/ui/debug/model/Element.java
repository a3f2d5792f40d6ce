package org.questwright.ui.debug.model;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.jdt.annotation.Nullable;

/** A part of a debugged game. */
abstract class Element extends DebugElement {
  /** The id of this debug model in {@code plugin.xml}. */
  static final String MODEL = "org.questwright.ui.debug.model";

  Element(@Nullable GameTarget target) {
    super(target);
  }

  @Override
  public final String getModelIdentifier() {
    return MODEL;
  }

  final GameTarget target() {
    return (GameTarget) getDebugTarget();
  }
}
