package org.questwright.engine.port;

import org.questwright.model.diagnostic.InputException;

/**
 * The unchecked exception for a game's file that cannot be loaded. It unwinds whatever scripts are
 * running.
 */
public final class AssetFailure extends RuntimeException {
  private final InputException reason;

  public AssetFailure(InputException reason) {
    super(reason);
    this.reason = reason;
  }

  public InputException reason() {
    return reason;
  }
}
