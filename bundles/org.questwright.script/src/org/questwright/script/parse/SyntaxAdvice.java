package org.questwright.script.parse;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.script.source.Token;

/**
 * Words the message for a syntax error, by guessing what the author meant by the token that does
 * not fit.
 */
final class SyntaxAdvice {
  private static final Set<String> BEFORE_NAMES =
      Set.of("struct", "enum", "int", "float", "void", "bool", "String");

  private SyntaxAdvice() {}

  /**
   * Returns the rest of the error message.
   *
   * @param before the statement's tokens up to the blamed one
   */
  static String about(List<Token> before, Token blamed, boolean outsideFunctions) {
    Token first = before.isEmpty() ? blamed : before.get(0);
    Token previous = before.isEmpty() ? blamed : before.get(before.size() - 1);
    boolean inCondition = before.stream().anyMatch(token -> token.is("if") || token.is("while"));
    if (before.size() == 1 && BEFORE_NAMES.contains(first.text()) && !blamed.isWord()) {
      return "; a name is missing after '" + first.text() + "'";
    }
    if (outsideFunctions && before.size() <= 1) {
      return blamed.is("}")
          ? "; it has no '{' to close"
          : "; commands must be inside a function. Is there a '}' too many above?";
    }
    if (blamed.is("=") && inCondition) {
      return "; to compare two values, write ==";
    }

    if (blamed.is("else")) {
      return "; it must directly follow the statement or { } block of an if";
    }
    if (blamed.is("++") || blamed.is("--") || blamed.is("=")) {
      return "; a change to a variable must be a statement of its own, such as count++;";
    }
    if (blamed.is("case") || blamed.is("default")) {
      return "; it belongs directly inside a switch";
    }
    if (Stream.of("if", "while", "for", "switch").anyMatch(previous::is) && !before.isEmpty()) {
      return "; what follows " + previous.text() + " must be in brackets ( )";
    }
    if (Stream.of("import", "enum").anyMatch(blamed::is) && before.isEmpty()) {
      return "; " + first.text() + " belongs outside functions";
    }
    if (previous.isWord() && Keywords.contains(blamed.text()) && !before.isEmpty()) {
      return "; it is a word of the language, and cannot be a name";
    }
    return before.isEmpty() ? "" : ", after '" + previous.text() + "'";
  }
}
