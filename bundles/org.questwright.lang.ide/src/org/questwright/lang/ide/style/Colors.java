package org.questwright.lang.ide.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.questwright.lang.ide.Meaning;
import org.questwright.lang.ide.Name;
import org.questwright.lang.ide.Page;
import org.questwright.script.symbol.Symbol;

/** Colours names by what they stand for, over the colours that the {@link Syntax} alone gives. */
public final class Colors {
  private Colors() {}

  /** Returns all coloured stretches of a page, in order. */
  public static List<Run> of(Page page) {
    return merge(Syntax.of(page.file()).runs(page.source().text()), semantic(page));
  }

  /** Returns the stretches whose colour depends on the rest of the game, in order. */
  public static List<Run> semantic(Page page) {
    List<Run> names = new ArrayList<>();
    page.names()
        .forEach(name -> names.add(new Run(name.span().start(), name.span().end(), styleOf(name))));
    return merge(
        names,
        page.inactive().stream()
            .map(span -> new Run(span.start(), span.end(), Style.INACTIVE))
            .toList());
  }

  /**
   * Lays some runs over others, both in order. A name does not cover a keyword, a comment or a
   * text, as it may be from before the last keystroke.
   */
  public static List<Run> merge(List<Run> under, List<Run> over) {
    List<Run> merged = new ArrayList<>();
    int next = 0;
    for (Run top : over) {
      while (next < under.size() && under.get(next).end() <= top.start()) {
        merged.add(under.get(next++));
      }
      if (top.style() != Style.INACTIVE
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

  private static boolean isCertain(Style style) {
    return style == Style.KEYWORD || style == Style.COMMENT || style == Style.STRING;
  }

  private static Style styleOf(Name name) {
    if (name.meaning() instanceof Meaning.OfCommand) {
      return Style.KEYWORD;
    }
    return name.symbol()
        .flatMap(Colors::styleOf)
        .orElseGet(() -> name.thing().isPresent() ? Style.THING : Style.CONSTANT);
  }

  private static Optional<Style> styleOf(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable) {
      return Optional.of(
          switch (variable.storage()) {
            case GLOBAL -> Style.GLOBAL;
            case FIELD -> Style.MEMBER;
            case LOCAL, PARAMETER -> Style.LOCAL;
          });
    } else if (symbol instanceof Symbol.Attribute attribute) {
      return Optional.of(attribute.getter().owner().isPresent() ? Style.MEMBER : Style.GLOBAL);
    } else if (symbol instanceof Symbol.Function) {
      return Optional.of(Style.NAME);
    }
    return symbol instanceof Symbol.TypeName ? Optional.of(Style.TYPE) : Optional.empty();
  }
}
