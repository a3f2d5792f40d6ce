package org.questwright.api;

/**
 * Says that a plug-in cannot work with what it was given. The author is shown the message, and the
 * plug-in stays enabled. Any unchecked exception counts as the plug-in's own fault, and disables
 * it.
 */
public final class BadInputException extends Exception {
  /** Takes the cause in a few words, such as "the file is cut off". The file's name is added. */
  public BadInputException(String reason) {
    super(reason);
  }

  public BadInputException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
