package org.questwright.model.store;

import org.questwright.model.diagnostic.Location;

/** A word, number, quoted text or mark of a model file. Quoted text is held without its escapes. */
record Token(Kind kind, String text, Location location) {
  /** What a token is. */
  enum Kind {
    WORD,
    NUMBER,
    TEXT,
    OPEN,
    CLOSE,
    EQUALS,
    END
  }

  /** Returns the token as a message should show it. */
  String shown() {
    return switch (kind) {
      case END -> "the end of the file";
      case TEXT -> Tokens.quote(text);
      default -> "'" + text + "'";
    };
  }
}
