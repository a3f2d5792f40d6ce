package org.questwright.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.style.SemanticHighlighter;
import org.questwright.lang.ide.style.StyledRange;
import org.questwright.lang.ide.style.TextStyle;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/**
 * Encodes a document's highlighting as the protocol's semantic tokens, so that an editor needs no
 * grammar of its own.
 */
final class SemanticTokenEncoder {
  private static final List<String> TYPES =
      Stream.of(TextStyle.values()).map(SemanticTokenEncoder::typeOf).distinct().toList();

  private SemanticTokenEncoder() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of("static"));
  }

  /** A token may not span lines, and is placed from the start of the one before. */
  static SemanticTokens of(ScriptDocument document) {
    Source source = document.source();
    List<Integer> data = new ArrayList<>();
    int lastLine = 1;
    int lastColumn = 0;
    for (StyledRange run : SemanticHighlighter.of(document)) {
      for (int number = source.lineOf(run.start()); number <= source.lineOf(run.end()); number++) {
        Span line = source.line(number);
        int start = Math.max(run.start(), line.start());
        int length = Math.min(run.end(), line.end()) - start;
        if (length > 0) {
          int column = start - line.start();
          data.addAll(
              List.of(
                  number - lastLine,
                  number == lastLine ? column - lastColumn : column,
                  length,
                  TYPES.indexOf(typeOf(run.style())),
                  run.style() == TextStyle.GLOBAL ? 1 : 0));
          lastLine = number;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String typeOf(TextStyle style) {
    return switch (style) {
      case COMMENT, INACTIVE -> "comment";
      case CONSTANT -> "enumMember";
      case DIRECTIVE -> "macro";
      case GLOBAL, LOCAL -> "variable";
      case KEYWORD -> "keyword";
      case MEMBER -> "property";
      case NAME -> "function";
      case NUMBER -> "number";
      case STRING -> "string";
      case THING -> "namespace";
      case TYPE -> "type";
    };
  }
}
