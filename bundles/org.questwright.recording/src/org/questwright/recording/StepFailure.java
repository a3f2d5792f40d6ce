package org.questwright.recording;

/** Says that a step of a play-through could not be done, or that its expectation does not hold. */
public final class StepFailure extends Exception {
  private final String expected;

  public StepFailure(String expected, String found) {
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
