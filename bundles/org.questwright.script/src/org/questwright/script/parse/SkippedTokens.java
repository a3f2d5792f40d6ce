package org.questwright.script.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.script.source.Limits;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Token;

/** Mends the places where AGS's parser passes over tokens without looking at them. */
final class SkippedTokens {
  private static final Pattern ASSIGNMENT = Pattern.compile("([-+*/%&|^]|<<|>>)?=|\\+\\+|--");

  private final List<Token> tokens;
  private final Problems problems;

  private SkippedTokens(List<Token> tokens, Problems problems) {
    this.tokens = new ArrayList<>(tokens);
    this.problems = problems;
  }

  static List<Token> mend(List<Token> tokens, Problems problems) {
    SkippedTokens all = new SkippedTokens(tokens, problems);
    for (int at = 0; at < all.tokens.size(); at++) {
      if (all.is(at, "for") && all.is(at + 1, "(")) {
        all.forHeading(at + 2);
      } else if (all.is(at, "new") && all.isName(at + 1)) {
        all.afterNew(at + 2);
      } else if (all.is(at, "[")) {
        all.index(at + 1);
      } else if (all.is(at, "const")
          && (all.is(at + 1, "const") || all.is(at + 1, ")") || all.is(at + 1, "..."))) {
        all.tokens.remove(at--);
      }
    }
    return all.tokens;
  }

  private void forHeading(int start) {
    if (!declares(start)) {
      clause(start);
    }
    int first = next(start, ";");
    int second = next(first + 1, ";");
    if (is(first, ";") && is(second, ";")) {
      clause(second + 1);
    }
  }

  private boolean declares(int at) {
    int name = is(at + 1, "*") ? at + 2 : at + 1;
    return isName(name) && Stream.of("=", ",", ";", "[").anyMatch(it -> is(name + 1, it));
  }

  /** In the first and last part of a for, AGS takes whatever follows the variable as =. */
  private void clause(int start) {
    int at = start + 1;
    while (is(at, ".") || is(at, "[")) {
      at = is(at, ".") ? at + 2 : next(at + 1, "]") + 1;
    }
    if (!isName(start)
        || at >= tokens.size()
        || Stream.of("(", ")", ";", "{", "}").anyMatch(tokens.get(at)::is)
        || is(at + 1, ";")
        || is(at + 1, ")")
        || tokens.get(at).kind() == Token.Kind.FAULT
        || isAssignment(at)) {
      return;
    }
    Token written = tokens.set(at, new Token(Token.Kind.SYMBOL, "=", tokens.get(at).span()));
    problems.warning(
        written.span(), "in a for, this %s gives the variable a value, as = does", written.text());
  }

  /**
   * AGS ignores the rest of an operand after {@code new Type}, even the next line if a ';' is
   * forgotten.
   */
  private void afterNew(int start) {
    if (!isName(start)
        && (start >= tokens.size() || tokens.get(start).kind() != Token.Kind.LITERAL)) {
      return;
    }
    int end = next(start, ";");
    if (is(end, ";")
        && IntStream.range(start, end)
            .noneMatch(at -> isAssignment(at) || isName(at) && isName(at + 1))) {
      problems.warning(
          tokens.get(start).span().to(tokens.get(end - 1).span()),
          "this is ignored, as it is still a part of the new before it; is a ';' missing?");
      tokens.subList(start, end).clear();
    }
  }

  /** AGS does not tell the two closing brackets apart just before an assignment's operator. */
  private void index(int start) {
    int end = next(start, "]");
    if (end > start && is(end, ")") && end + 1 < tokens.size() && isAssignment(end + 1)) {
      tokens.set(end, new Token(Token.Kind.SYMBOL, "]", tokens.get(end).span()));
      problems.warning(tokens.get(end).span(), "this ')' is taken as ']'");
    }
  }

  /** Finds a symbol outside any brackets that open on the way, or else where the statement ends. */
  private int next(int start, String symbol) {
    int depth = 0;
    int at = start;
    for (;
        at < tokens.size() && at - start < Limits.STATEMENT_TOKENS && !is(at, "{") && !is(at, "}");
        at++) {
      if (depth == 0 && is(at, symbol) || is(at, ";")) {
        break;
      }
      depth += is(at, "(") || is(at, "[") ? 1 : is(at, ")") || is(at, "]") ? -1 : 0;
      if (depth < 0) {
        break;
      }
    }
    return at;
  }

  private boolean isAssignment(int at) {
    return tokens.get(at).kind() == Token.Kind.SYMBOL
        && ASSIGNMENT.matcher(tokens.get(at).text()).matches();
  }

  private boolean isName(int at) {
    return at < tokens.size()
        && (tokens.get(at).kind() == Token.Kind.OLD_NAME
            || tokens.get(at).isWord() && !Keywords.contains(tokens.get(at).text()));
  }

  private boolean is(int at, String text) {
    return at < tokens.size() && tokens.get(at).is(text);
  }
}
