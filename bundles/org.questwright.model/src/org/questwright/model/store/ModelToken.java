package org.questwright.model.store;

import org.questwright.model.diagnostic.Location;

/**
 * A word, number, quoted text or punctuation mark of a model file. Quoted text is held without its
 * escapes.
 */
record ModelToken(Kind kind, String text, Location location) {
  /** The lexical class of a model file's token. */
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
      case TEXT -> ModelLexer.quote(text);
      default -> "'" + text + "'";
    };
  }
}
