package org.questwright.ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.questwright.lang.ide.style.LexicalHighlighter;
import org.questwright.lang.ide.style.SemanticHighlighter;
import org.questwright.lang.ide.style.StyledRange;
import org.questwright.lang.ide.style.TextStyle;

/** Colours a document, and after an edit only the part whose colours have changed. */
final class HighlightPresenter
    implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
  private final LexicalHighlighter syntax;
  private IDocument document = new Document();

  /** The colours from the last check, which move with the text until the next. */
  private List<StyledRange> names = List.of();

  private List<StyledRange> ranges = List.of();
  private String scanned = "";

  HighlightPresenter(LexicalHighlighter syntax) {
    this.syntax = syntax;
  }

  @Override
  public void setDocument(@Nullable IDocument shown) {
    if (shown != document) {
      document.removeDocumentListener(this);
      document = shown != null ? shown : new Document();
      document.addDocumentListener(this);
      names = List.of();
      scan();
    }
  }

  /**
   * Takes the colours of a check of the current text, and returns the stretch that looks different
   * now.
   */
  IRegion setNames(List<StyledRange> checked) {
    names = checked;
    List<StyledRange> before = ranges;
    int growth = document.getLength() - scanned.length();
    scan();
    return before.equals(ranges)
        ? new Region(0, 0)
        : difference(before, growth, Integer.MAX_VALUE, 0);
  }

  @Override
  @NonNullByDefault({})
  public void documentAboutToBeChanged(DocumentEvent edit) {
    int end = edit.getOffset() + edit.getLength();
    int growth = typed(edit) - edit.getLength();
    List<StyledRange> moved = new ArrayList<>();
    for (StyledRange run : names) {
      if (run.end() <= edit.getOffset()) {
        moved.add(run);
      } else if (run.start() >= end) {
        moved.add(run.shifted(growth));
      } else if (run.start() <= edit.getOffset() && end < run.end()) {
        moved.add(new StyledRange(run.start(), run.end() + growth, run.style()));
      }
    }
    names = moved;
  }

  @Override
  public void documentChanged(@Nullable DocumentEvent edit) {}

  @Override
  @NonNullByDefault({})
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent edit, boolean repartitioned) {
    List<StyledRange> before = ranges;
    int growth = document.getLength() - scanned.length();
    scan();
    return difference(before, growth, edit.getOffset(), edit.getOffset() + typed(edit));
  }

  @Override
  @NonNullByDefault({})
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    // A viewer does not tell of the edits that are made while it is not drawn.
    if (!scanned.equals(document.get())) {
      scan();
    }
    int from = damage.getOffset();
    int to = from + damage.getLength();
    presentation.setDefaultStyleRange(new StyleRange(from, to - from, null, null));
    for (StyledRange run : ranges) {
      int start = Math.max(run.start(), from);
      int end = Math.min(run.end(), to);
      if (start < end && run.style() != TextStyle.LOCAL) {
        int font =
            run.style() == TextStyle.KEYWORD
                ? SWT.BOLD
                : run.style() == TextStyle.GLOBAL ? SWT.ITALIC : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(start, end - start, colorOf(run.style()), null, font));
      }
    }
  }

  /** Returns a style's colour in the workbench's theme. They are defined in {@code plugin.xml}. */
  static Color colorOf(TextStyle style) {
    return PlatformUI.getWorkbench()
        .getThemeManager()
        .getCurrentTheme()
        .getColorRegistry()
        .get("org.questwright.ui.text." + style.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the stretch between the runs that have stayed, which holds at least the given one. */
  private IRegion difference(List<StyledRange> before, int growth, int from, int to) {
    int shared = Math.min(before.size(), ranges.size());
    int head = 0;
    while (head < shared && before.get(head).equals(ranges.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < shared - head
        && fromEnd(before, tail).shifted(growth).equals(fromEnd(ranges, tail))) {
      tail++;
    }
    int start = Math.min(from, head > 0 ? ranges.get(head - 1).end() : 0);
    int end = Math.max(to, tail > 0 ? fromEnd(ranges, tail - 1).start() : scanned.length());
    return new Region(start, Math.min(end, scanned.length()) - start);
  }

  private void scan() {
    scanned = document.get();
    ranges = SemanticHighlighter.merge(syntax.ranges(scanned), names);
  }

  private static int typed(DocumentEvent edit) {
    return edit.getText() == null ? 0 : edit.getText().length();
  }

  private static StyledRange fromEnd(List<StyledRange> list, int index) {
    return list.get(list.size() - 1 - index);
  }
}
