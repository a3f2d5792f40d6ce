package org.questwright.lang.ide.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.questwright.edit.script.ScriptText;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;

/** A script or dialog line by line, with the tokens of each. Lines count from 1. */
final class TokenizedLines {
  private final ScriptText text;
  private final Map<Integer, List<Token>> tokens;
  private final String unit;

  TokenizedLines(ScriptText text, String unit) {
    this.text = text;
    this.unit = unit;
    tokens = text.tokens().stream().collect(Collectors.groupingBy(token -> token.span().line()));
  }

  Span line(int number) {
    return text.source().line(number);
  }

  List<Token> tokens(int number) {
    return tokens.getOrDefault(number, List.of());
  }

  /** Returns the white space at the start of a line. */
  Span indent(int number) {
    Span line = line(number);
    return new Span(line.source(), line.start(), line.end() - line.text().stripLeading().length());
  }

  boolean isDirective(int number) {
    return !tokens(number).isEmpty() && tokens(number).get(0).kind() == Token.Kind.DIRECTIVE;
  }

  /** Tells whether a line is a dialog's speech, command or entry point. */
  boolean isOfDialog(int number) {
    return text.isDialog() && !line(number).text().isEmpty() && indent(number).text().isEmpty();
  }

  /** Returns the nesting at the start. A dialog's script is always indented. */
  Nesting start() {
    return new Nesting(text.isDialog() ? unit : "", unit);
  }

  /** Returns the nesting after a line, which counts as indented like this. */
  Nesting after(Nesting before, int number, String indent) {
    if (isOfDialog(number)) {
      if (line(number).text().startsWith("@")) {
        return start();
      }
      if (!line(number).text().startsWith("//")) {
        before.finish();
      }
    } else if (!isDirective(number)) {
      tokens(number).forEach(token -> before.take(token, indent));
    }
    return before;
  }
}
