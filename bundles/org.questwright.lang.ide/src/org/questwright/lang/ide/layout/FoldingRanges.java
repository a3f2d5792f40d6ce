package org.questwright.lang.ide.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.questwright.edit.script.ScriptText;
import org.questwright.lang.ide.style.LexicalHighlighter;
import org.questwright.lang.ide.style.StyledRange;
import org.questwright.lang.ide.style.TextStyle;
import org.questwright.script.source.Source;
import org.questwright.script.source.Token;

/** Finds what can be folded away: blocks, comments, regions, and a dialog's entry points. */
public final class FoldingRanges {
  private static final Set<String> OPENING =
      Set.of("ifdef", "ifndef", "ifver", "ifnver", "region", "sectionstart");
  private static final Set<String> CLOSING = Set.of("endif", "endregion", "sectionend");

  private final ScriptText text;
  private final Source source;

  /** By their first lines, since editors show one handle on a line. */
  private final Map<Integer, FoldingRange> found = new TreeMap<>();

  private FoldingRanges(Source source) {
    this.source = source;
    text = new ScriptText(source);
  }

  /** Returns the folds in order. Each is of whole lines, without the end of its last. */
  public static List<FoldingRange> of(Source source) {
    FoldingRanges folds = new FoldingRanges(source);
    folds.findPairs();
    folds.findComments();
    if (folds.text.isDialog()) {
      folds.findEntries();
    }
    return List.copyOf(folds.found.values());
  }

  private void findPairs() {
    Deque<Integer> blocks = new ArrayDeque<>();
    Deque<Integer> sections = new ArrayDeque<>();
    for (int index = 0; index < text.tokens().size(); index++) {
      Token token = text.token(index);
      int line = token.span().line();
      String directive = token.kind() == Token.Kind.DIRECTIVE ? text.token(index + 1).text() : "";
      if (token.is("{")) {
        Token before = text.token(index - 1);
        blocks.push(before.isWord() || before.is(")") ? before.span().line() : line);
      } else if (token.is("}") && !blocks.isEmpty()) {
        Token next = text.token(index + 1);
        add(
            blocks.pop(),
            next.is("else") && next.span().line() == line ? line - 1 : line,
            FoldingRangeKind.REGION);
      } else if (OPENING.contains(directive)) {
        sections.push(line);
      } else if (CLOSING.contains(directive) && !sections.isEmpty()) {
        add(sections.pop(), line, FoldingRangeKind.REGION);
      }
    }
  }

  private void findComments() {
    int first = 0;
    int last = -1;
    for (StyledRange run : LexicalHighlighter.of(source.file()).ranges(source.text())) {
      int line = source.lineOf(run.start());
      if (run.style() == TextStyle.COMMENT
          && source.text().substring(source.line(line).start(), run.start()).isBlank()) {
        if (line > last + 1) {
          add(first, last, FoldingRangeKind.COMMENT);
          first = line;
        }
        last = source.lineOf(run.end() - 1);
      }
    }
    add(first, last, FoldingRangeKind.COMMENT);
  }

  private void findEntries() {
    int last = 0;
    for (int line = source.lineCount(); line >= 1; line--) {
      String content = source.line(line).text();
      last = last == 0 && !content.isBlank() ? line : last;
      if (content.startsWith("@")) {
        add(line, last, FoldingRangeKind.REGION);
        last = 0;
      }
    }
  }

  private void add(int firstLine, int lastLine, FoldingRangeKind kind) {
    if (lastLine > firstLine) {
      int start = source.line(firstLine).start();
      found.put(firstLine, new FoldingRange(start, source.line(lastLine).end() - start, kind));
    }
  }
}
