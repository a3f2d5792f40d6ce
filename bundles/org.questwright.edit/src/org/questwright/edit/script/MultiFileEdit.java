package org.questwright.edit.script;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Replacements in the texts of several files, which are gathered first and then made together. */
public final class MultiFileEdit {
  /** New text for a range of one file. */
  public record Replacement(Span span, String text) {}

  private final Map<String, NavigableMap<Integer, Replacement>> files = new TreeMap<>();

  public MultiFileEdit replace(Span span, String text) {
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
      draft.write(source.file(), result(replacements));
    }
  }

  /** Returns all replacements, by file and then in the order of the text. */
  public List<Replacement> replacements() {
    return files.values().stream().flatMap(file -> file.values().stream()).toList();
  }

  /** Returns the new text of each file that changes. */
  public Map<String, String> results() {
    Map<String, String> texts = new TreeMap<>();
    files.forEach((path, replacements) -> texts.put(path, result(replacements)));
    return texts;
  }

  private static String result(NavigableMap<Integer, Replacement> replacements) {
    StringBuilder text =
        new StringBuilder(replacements.firstEntry().getValue().span().source().text());
    replacements
        .descendingMap()
        .values()
        .forEach(it -> text.replace(it.span().start(), it.span().end(), it.text()));
    return text.toString();
  }
}
