package org.questwright.lang.ide.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.questwright.lang.ide.NameOccurrence;
import org.questwright.lang.ide.Referent;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.script.symbol.Symbol;

/** Highlights names by what they refer to, on top of what the {@link LexicalHighlighter} finds. */
public final class SemanticHighlighter {
  private SemanticHighlighter() {}

  /** Returns all styled ranges of a document, in order. */
  public static List<StyledRange> of(ScriptDocument document) {
    return merge(
        LexicalHighlighter.of(document.file()).ranges(document.source().text()),
        semantic(document));
  }

  /** Returns the stretches whose colour depends on the rest of the game, in order. */
  public static List<StyledRange> semantic(ScriptDocument document) {
    List<StyledRange> names = new ArrayList<>();
    document
        .names()
        .forEach(
            name ->
                names.add(new StyledRange(name.span().start(), name.span().end(), styleOf(name))));
    return merge(
        names,
        document.inactive().stream()
            .map(span -> new StyledRange(span.start(), span.end(), TextStyle.INACTIVE))
            .toList());
  }

  /**
   * Lays some runs over others, both in order. A name does not cover a keyword, a comment or a
   * text, as it may be from before the last keystroke.
   */
  public static List<StyledRange> merge(List<StyledRange> under, List<StyledRange> over) {
    List<StyledRange> merged = new ArrayList<>();
    int next = 0;
    for (StyledRange top : over) {
      while (next < under.size() && under.get(next).end() <= top.start()) {
        merged.add(under.get(next++));
      }
      if (top.style() != TextStyle.INACTIVE
          && next < under.size()
          && under.get(next).start() < top.end()
          && isCertain(under.get(next).style())) {
        continue;
      }
      while (next < under.size() && under.get(next).start() < top.end()) {
        next++;
      }
      merged.add(top);
    }
    merged.addAll(under.subList(next, under.size()));
    return merged;
  }

  private static boolean isCertain(TextStyle style) {
    return style == TextStyle.KEYWORD || style == TextStyle.COMMENT || style == TextStyle.STRING;
  }

  private static TextStyle styleOf(NameOccurrence name) {
    if (name.referent() instanceof Referent.OfCommand) {
      return TextStyle.KEYWORD;
    }
    return name.symbol()
        .flatMap(SemanticHighlighter::styleOf)
        .orElseGet(() -> name.thing().isPresent() ? TextStyle.THING : TextStyle.CONSTANT);
  }

  private static Optional<TextStyle> styleOf(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable) {
      return Optional.of(
          switch (variable.storage()) {
            case GLOBAL -> TextStyle.GLOBAL;
            case FIELD -> TextStyle.MEMBER;
            case LOCAL, PARAMETER -> TextStyle.LOCAL;
          });
    } else if (symbol instanceof Symbol.Attribute attribute) {
      return Optional.of(
          attribute.getter().owner().isPresent() ? TextStyle.MEMBER : TextStyle.GLOBAL);
    } else if (symbol instanceof Symbol.Function) {
      return Optional.of(TextStyle.NAME);
    }
    return symbol instanceof Symbol.TypeName ? Optional.of(TextStyle.TYPE) : Optional.empty();
  }
}
