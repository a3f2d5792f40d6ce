package org.questwright.ui.debug.model;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.jdt.annotation.Nullable;

/** The base of the elements of a game in Eclipse's debug model. */
abstract class GameDebugElement extends DebugElement {
  /** The id of this debug model in {@code plugin.xml}. */
  static final String MODEL = "org.questwright.ui.debug.model";

  GameDebugElement(@Nullable GameTarget target) {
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
