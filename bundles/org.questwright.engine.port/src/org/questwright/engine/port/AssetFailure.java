package org.questwright.engine.port;

import org.questwright.model.diagnostic.InputException;

/** Carries the failure to load a file out through running scripts. */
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
