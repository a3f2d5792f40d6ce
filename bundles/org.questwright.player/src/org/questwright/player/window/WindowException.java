package org.questwright.player.window;

/** Says why a window cannot be opened or drawn in, in words fit for the user. */
public final class WindowException extends RuntimeException {
  public WindowException(String reason) {
    super(reason);
  }

  /** Adds the first line of what a toolkit said. */
  public WindowException(String reason, Throwable cause) {
    super(reason + " (" + firstLine(cause) + ")", cause);
  }

  private static String firstLine(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return firstLine(cause);
    }
    String message = failure.getMessage();
    return (message == null ? "" : message).strip().lines().findFirst().orElse(failure.toString());
  }
}
