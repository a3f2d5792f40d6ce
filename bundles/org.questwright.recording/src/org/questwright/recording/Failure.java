package org.questwright.recording;

/** Says that a step could not be done, or has found something else than it expected. */
public final class Failure extends Exception {
  private final String expected;

  public Failure(String expected, String found) {
    super(found, null, false, false);
    this.expected = expected;
  }

  public String expected() {
    return expected;
  }

  public String found() {
    return String.valueOf(getMessage());
  }
}
