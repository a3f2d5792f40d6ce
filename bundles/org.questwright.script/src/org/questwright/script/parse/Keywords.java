package org.questwright.script.parse;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.script.source.Token;

/** The reserved words, some of which old games may use as names. */
public final class Keywords {
  /** The words that AGS 3.4 took. */
  private static final Set<String> LATER =
      Set.of("for", "do", "switch", "case", "default", "break", "continue", "builtin");

  private static final AgsVersion LATER_VERSION = AgsVersion.of("3.4");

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
   * In an old game, makes a name of each later keyword that the game uses as one. The others stay
   * keywords, so that an old game can take up the new statements.
   *
   * @param names the words that headers use as names, to which this file's are added
   */
  public static List<Token> yieldToNames(
      List<Token> tokens, AgsVersion version, Set<String> names) {
    if (version.isAtLeast(LATER_VERSION)) {
      return tokens;
    }
    for (int at = 1; at + 1 < tokens.size(); at++) {
      if (LATER.contains(tokens.get(at).text()) && isName(tokens.get(at - 1), tokens.get(at + 1))) {
        names.add(tokens.get(at).text());
      }
    }
    return names.isEmpty()
        ? tokens
        : tokens.stream()
            .map(
                it ->
                    names.contains(it.text())
                        ? new Token(Token.Kind.OLD_NAME, it.text(), it.span())
                        : it)
            .toList();
  }

  private static boolean isName(Token before, Token after) {
    return before.isWord() && !before.is("else") && !before.is("do")
        || before.is("*")
        || before.is(",")
        || after.is(",")
        || after.is("=")
        || after.is("}");
  }
}
