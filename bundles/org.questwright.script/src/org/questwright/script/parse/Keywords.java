package org.questwright.script.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.script.environment.GlobalScope;
import org.questwright.script.runtime.version.Quirk;
import org.questwright.script.source.Token;

/** The reserved words, some of which old games may use as names. */
public final class Keywords {
  /** The words that AGS 3.4 took. */
  private static final Set<String> LATER =
      Set.of("for", "do", "switch", "case", "default", "break", "continue", "builtin");

  private static final Set<String> ALWAYS =
      Set.of(
          "if",
          "else",
          "while",
          "return",
          "new",
          "null",
          "this",
          "struct",
          "enum",
          "extends",
          "import",
          "_tryimport",
          "export",
          "readonly",
          "const",
          "static",
          "protected",
          "writeprotected",
          "attribute",
          "managed",
          "autoptr",
          "noloopcheck");

  private Keywords() {}

  public static Stream<String> all() {
    return Stream.concat(ALWAYS.stream(), LATER.stream());
  }

  public static boolean contains(String word) {
    return ALWAYS.contains(word) || LATER.contains(word);
  }

  /**
   * Makes names of the keywords that a script uses as such. In an old game those may be the later
   * keywords; the others stay keywords, so that it can take up the new statements.
   *
   * @param scope whose old names are those of the headers, to which this file's are added
   */
  public static List<Token> demoteToNames(List<Token> tokens, GlobalScope scope) {
    boolean old = !scope.before().settings().has(Quirk.RESERVES_LATER_KEYWORDS);
    Set<String> names = scope.oldNames();
    // The colon became a symbol together with switch.
    boolean colonIsName = old && tokens.stream().noneMatch(it -> it.is("switch"));
    for (int at = 1; at + 1 < tokens.size(); at++) {
      Token before = tokens.get(at - 1);
      Token token = tokens.get(at);
      Token after = tokens.get(at + 1);
      if (old
              && LATER.contains(token.text())
              && (isName(before, after)
                  || scope.symbols().find(token.text()).isPresent() && isOperand(before, after))
          || isOddName(token) && isDeclared(before, after)
          || colonIsName
              && token.is(":")
              && isName(before, after)
              && (after.kind() == Token.Kind.SYMBOL || after.is("extends"))) {
        names.add(spelling(token));
      }
    }
    List<Token> named = new ArrayList<>(tokens);
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (token.is("this")
          ? !beginsExtender(tokens, at)
          : !names.isEmpty() && names.contains(spelling(token))) {
        named.set(at, new Token(Token.Kind.OLD_NAME, spelling(token), token.span()));
      }
    }
    return named;
  }

  /** AGS reserves "this" only there, so a script may also declare it. */
  private static boolean beginsExtender(List<Token> tokens, int at) {
    return at > 0
        && at + 1 < tokens.size()
        && tokens.get(at + 1).isWord()
        && (tokens.get(at - 1).is("(") || tokens.get(at - 1).is(","));
  }

  /** AGS takes any one character that it does not know as a name. */
  private static boolean isOddName(Token token) {
    return token.kind() == Token.Kind.FAULT && token.span().text().matches("[\\p{L}$@]");
  }

  private static String spelling(Token token) {
    return token.kind() == Token.Kind.FAULT ? token.span().text() : token.text();
  }

  private static boolean isDeclared(Token before, Token after) {
    return (before.isWord() && !contains(before.text()) || before.is("*"))
        && before.span().end() < after.span().start() - 1
        && Stream.of(";", ",", "=", "[", ")").anyMatch(after::is);
  }

  /** Tells whether a word stands where no keyword that begins a statement can. */
  private static boolean isOperand(Token before, Token after) {
    return Stream.of(";", "{", "}", ")", ":", "else", "do").noneMatch(before::is)
        || after.kind() == Token.Kind.SYMBOL
            && Stream.of("(", ";", ":", "{", "-", "!").noneMatch(after::is);
  }

  private static boolean isName(Token before, Token after) {
    return before.isWord() && !before.is("else") && !before.is("do")
        || before.is("*")
        || before.is(",")
        || after.is(",")
        || after.is("=")
        || after.is("}")
        || before.is("]") && after.is("(");
  }
}
