package org.questwright.lang.ide.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Turns lines into comments, and back. */
public final class CommentToggler {
  private CommentToggler() {}

  /** Comments some lines out, or in again if they all are comments. Lines count from 1. */
  public static MultiFileEdit toggle(Source source, int firstLine, int lastLine) {
    List<Span> lines =
        IntStream.rangeClosed(firstLine, lastLine)
            .mapToObj(source::line)
            .filter(line -> !line.text().isBlank())
            .toList();
    boolean commented =
        lines.stream().allMatch(line -> line.text().stripLeading().startsWith("//"));
    int margin = lines.stream().mapToInt(CommentToggler::indentOf).min().orElse(0);
    MultiFileEdit rewrite = new MultiFileEdit();
    for (Span line : lines) {
      int at = line.start() + (commented ? indentOf(line) : margin);
      int marks = !commented ? 0 : source.text().startsWith("// ", at) ? 3 : 2;
      rewrite.replace(new Span(source, at, at + marks), commented ? "" : "// ");
    }
    return rewrite;
  }

  private static int indentOf(Span line) {
    return line.text().length() - line.text().stripLeading().length();
  }
}
