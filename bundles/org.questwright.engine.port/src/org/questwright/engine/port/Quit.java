package org.questwright.engine.port;

/** Ends the game, out through whatever scripts are running. */
public final class Quit extends RuntimeException {
  public Quit() {
    super(null, null, false, false);
  }
}
