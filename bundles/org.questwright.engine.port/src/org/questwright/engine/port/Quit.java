package org.questwright.engine.port;

/** The exception that ends the game. It unwinds whatever scripts are running. */
public final class Quit extends RuntimeException {
  public Quit() {
    super(null, null, false, false);
  }
}
