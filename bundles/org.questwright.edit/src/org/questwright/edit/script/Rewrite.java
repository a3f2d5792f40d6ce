package org.questwright.edit.script;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Replacements in the texts of several files, which are gathered first and then made together. */
public final class Rewrite {
  private record Replacement(Span span, String text) {}

  private final Map<String, NavigableMap<Integer, Replacement>> files = new TreeMap<>();

  public Rewrite replace(Span span, String text) {
    files
        .computeIfAbsent(span.source().file(), path -> new TreeMap<>())
        .put(span.start(), new Replacement(span, text));
    return this;
  }

  /** Writes the changed files, within an edit. */
  public void applyTo(Draft draft) throws InputException {
    for (NavigableMap<Integer, Replacement> replacements : files.values()) {
      Source source = replacements.firstEntry().getValue().span().source();
      if (draft.files().exists(source.file())
          && !draft.files().readText(source.file()).equals(source.text())) {
        throw new InputException(source.file(), "this file has changed meanwhile; try again");
      }
      StringBuilder text = new StringBuilder(source.text());
      replacements
          .descendingMap()
          .values()
          .forEach(it -> text.replace(it.span().start(), it.span().end(), it.text()));
      draft.write(source.file(), text.toString());
    }
  }
}
