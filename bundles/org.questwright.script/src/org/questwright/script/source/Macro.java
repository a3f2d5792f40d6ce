package org.questwright.script.source;

import java.util.List;
import java.util.Optional;

/**
 * A preprocessor macro: a name that stands for some tokens.
 *
 * @param definition the name in its #define, unless the engine or the game's model supplies it
 */
public record Macro(String name, List<Token> body, Optional<Span> definition) {
  /** A place where a script names a macro. */
  public record Use(Span span, Macro macro) {}

  public static Macro predefined(String name, String body) {
    return new Macro(name, Lexer.tokens(new Source("", body)), Optional.empty());
  }
}
