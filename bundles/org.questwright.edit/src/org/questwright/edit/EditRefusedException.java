package org.questwright.edit;

/** Says why an edit cannot be made, in words for the author. The draft is left as it was. */
public final class EditRefusedException extends RuntimeException {
  /** Takes a sentence, which is a format for the details. */
  public EditRefusedException(String reason, Object... details) {
    super(reason.formatted(details));
  }
}
