package org.questwright.lang.ide.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.style.LexicalHighlighter;
import org.questwright.lang.ide.style.TextStyle;
import org.questwright.script.parse.Keywords;
import org.questwright.script.source.Lexer;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;
import org.questwright.script.symbol.Symbol;

/**
 * Formats a script or dialog: its indentation, and the spaces within its lines. It keeps the line
 * breaks.
 */
public final class Formatter {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", "[", ".", "::", ":");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".", "::", "!");

  private final ScriptDocument document;
  private final TokenizedLines lines;
  private final BitSet comments = new BitSet();

  private Formatter(ScriptDocument document, String unit) {
    this.document = document;
    lines = new TokenizedLines(document.text(), unit);
    LexicalHighlighter.of(document.file()).ranges(document.source().text()).stream()
        .filter(run -> run.style() == TextStyle.COMMENT)
        .forEach(run -> comments.set(run.start(), run.end()));
  }

  /**
   * Returns the changes to some lines, counted from 1.
   *
   * @param unit one level of indentation
   */
  public static MultiFileEdit format(
      ScriptDocument document, int firstLine, int lastLine, String unit) {
    return new Formatter(document, unit)
        .format(firstLine, Math.min(lastLine, document.source().lineCount()));
  }

  /** What an inactive stretch opens or closes does not count after it. */
  private MultiFileEdit format(int firstLine, int lastLine) {
    Map<Integer, Integer> inactiveFrom = new HashMap<>();
    document.inactive().forEach(span -> inactiveFrom.put(span.after().line(), span.line()));
    Map<Integer, Nesting> saved = new HashMap<>();
    MultiFileEdit rewrite = new MultiFileEdit();
    Nesting nesting = lines.start();
    for (int number = 1; number <= lastLine; number++) {
      if (lines.isDirective(number)) {
        nesting = saved.getOrDefault(inactiveFrom.getOrDefault(number, 0), nesting);
        saved.put(number, nesting.copy());
      }
      String indent = lines.indent(number).text();
      if (number >= firstLine && !lines.isOfDialog(number) && !touchesLongComment(number)) {
        indent = formatLine(number, nesting, rewrite);
      }
      nesting = lines.after(nesting, number, indent);
    }
    return rewrite;
  }

  private boolean touchesLongComment(int number) {
    Span line = lines.line(number);
    return comments.get(line.end()) || line.start() > 0 && comments.get(line.start() - 1);
  }

  /** Formats a line, and returns its new indentation. */
  private String formatLine(int number, Nesting nesting, MultiFileEdit rewrite) {
    Span line = lines.line(number);
    List<Token> tokens = lines.tokens(number);
    Span old = lines.indent(number);
    if (line.text().isBlank()) {
      set(line, "", rewrite);
      return "";
    }
    // A comment at the margin is mostly code that is switched off.
    boolean stays = lines.isDirective(number) || tokens.isEmpty() && old.text().isEmpty();
    String indent =
        stays ? old.text() : nesting.indentOf(tokens.isEmpty() ? "" : tokens.get(0).text());
    set(old, indent, rewrite);
    if (!stays && tokens.stream().noneMatch(token -> token.kind() == Token.Kind.FAULT)) {
      for (int index = 1; index < tokens.size(); index++) {
        Span gap =
            new Span(
                line.source(),
                tokens.get(index - 1).span().end(),
                tokens.get(index).span().start());
        if (gap.text().isBlank()) {
          set(gap, isSpaced(tokens, index, !gap.text().isEmpty()) ? " " : "", rewrite);
        }
      }
    }
    set(
        new Span(line.source(), line.start() + line.text().stripTrailing().length(), line.end()),
        "",
        rewrite);
    return indent;
  }

  /**
   * Tells whether a space goes before a token. The author chooses on which side of it a pointer's
   * star is.
   */
  private boolean isSpaced(List<Token> tokens, int index, boolean spaced) {
    Token left = tokens.get(index - 1);
    Token right = tokens.get(index);
    if (isSign(tokens, index, "*") || isSign(tokens, index - 1, "*")) {
      return spaced;
    }
    boolean tight =
        TIGHT_BEFORE.contains(right.text())
            || TIGHT_AFTER.contains(left.text())
            || isSign(tokens, index - 1, "-")
            || right.is("(") && left.isWord() && !Keywords.contains(left.text())
            || right.is("}") && left.is("{")
            || isStep(right) && endsValue(left)
            || isStep(left) && right.isWord();
    return !tight
        || spaced
            && !Lexer.tokens(new Source("", left.text() + right.text())).stream()
                .map(Token::text)
                .toList()
                .equals(List.of(left.text(), right.text()));
  }

  /** Tells whether a token is a symbol that has no value on its left. */
  private boolean isSign(List<Token> tokens, int index, String symbol) {
    Token token = tokens.get(index);
    return token.is(symbol)
        && !endsValue(document.text().token(document.tokenBefore(token.span().start())));
  }

  private boolean endsValue(Token token) {
    return token.is(")")
        || token.is("]")
        || token.is("this")
        || token.kind() == Token.Kind.LITERAL
        || token.isWord()
            && !Keywords.contains(token.text())
            && document
                .scope()
                .symbols()
                .find(token.text())
                .filter(Symbol.TypeName.class::isInstance)
                .isEmpty();
  }

  private static boolean isStep(Token token) {
    return token.is("++") || token.is("--");
  }

  private static void set(Span span, String text, MultiFileEdit rewrite) {
    if (!span.text().equals(text)) {
      rewrite.replace(span, text);
    }
  }
}
