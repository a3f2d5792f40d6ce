package org.questwright.ui.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;

/** Colours a document, and after an edit only the part whose colours have changed. */
final class Painter implements IPresentationDamager, IPresentationRepairer {
  private final Syntax syntax;
  private IDocument document = new Document();
  private List<Span> spans = List.of();
  private int length;

  Painter(Syntax syntax) {
    this.syntax = syntax;
  }

  @Override
  public void setDocument(@Nullable IDocument shown) {
    document = shown != null ? shown : new Document();
    scan();
  }

  @Override
  @NonNullByDefault({})
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent edit, boolean repartitioned) {
    List<Span> before = spans;
    int growth = document.getLength() - length;
    scan();
    int shared = Math.min(before.size(), spans.size());
    int head = 0;
    while (head < shared && before.get(head).equals(spans.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < shared - head
        && fromEnd(before, tail).shifted(growth).equals(fromEnd(spans, tail))) {
      tail++;
    }
    int start = Math.min(edit.getOffset(), head > 0 ? spans.get(head - 1).end() : 0);
    int typed = edit.getText() == null ? 0 : edit.getText().length();
    int end =
        Math.max(edit.getOffset() + typed, tail > 0 ? fromEnd(spans, tail - 1).start() : length);
    return new Region(start, Math.min(end, length) - start);
  }

  @Override
  @NonNullByDefault({})
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    ColorRegistry colors =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    int from = damage.getOffset();
    int to = from + damage.getLength();
    presentation.setDefaultStyleRange(new StyleRange(from, to - from, null, null));
    for (Span span : spans) {
      int start = Math.max(span.start(), from);
      int end = Math.min(span.end(), to);
      if (start < end) {
        int font = span.style() == Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(start, end - start, colors.get(span.style().colorId()), null, font));
      }
    }
  }

  private void scan() {
    spans = syntax.spans(document.get());
    length = document.getLength();
  }

  private static Span fromEnd(List<Span> list, int index) {
    return list.get(list.size() - 1 - index);
  }
}
