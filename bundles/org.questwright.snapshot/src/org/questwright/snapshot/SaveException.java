package org.questwright.snapshot;

/** Says why a saved game cannot be used, in words for the player. */
public final class SaveException extends Exception {
  public SaveException(String reason) {
    super(reason);
  }

  public static SaveException damaged() {
    return new SaveException("the file is damaged");
  }
}
