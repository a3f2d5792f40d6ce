package org.questwright.ui.text;

import java.util.OptionalInt;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;

/**
 * Makes a text editor's context menu act on the place that was clicked. The caret goes there,
 * unless the click is in the selection, which is then kept for Copy and Format.
 */
public final class ContextClick implements IReconciler {
  /** The key under which a context menu keeps the offset that it was opened at. */
  private static final String OFFSET = ContextClick.class.getName();

  /** Returns the offset of the click, if a command was chosen from a menu that a click opened. */
  static OptionalInt offsetOf(ExecutionEvent command) {
    return command.getTrigger() instanceof Event choice
            && choice.widget instanceof MenuItem item
            && !item.isDisposed()
            && item.getParent().getData(OFFSET) instanceof Integer offset
        ? OptionalInt.of(offset)
        : OptionalInt.empty();
  }

  @Override
  @NonNullByDefault({})
  public void install(ITextViewer viewer) {
    // The panes that compare two texts are viewers of another kind, without our commands.
    if (viewer instanceof ITextViewerExtension5) {
      viewer.getTextWidget().addListener(SWT.MenuDetect, event -> follow(viewer, event));
    }
  }

  /** The listener ends with the viewer. */
  @Override
  public void uninstall() {}

  @Override
  @NonNullByDefault({})
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private static void follow(ITextViewer viewer, Event request) {
    StyledText text = viewer.getTextWidget();
    text.getMenu().setData(OFFSET, null);
    if (request.detail != SWT.MENU_MOUSE) {
      return;
    }
    int offset = offsetAt(viewer, text.toControl(request.x, request.y));
    text.getMenu().setData(OFFSET, offset);
    Point selected = viewer.getSelectedRange();
    if (offset < selected.x || offset > selected.x + selected.y) {
      viewer.setSelectedRange(offset, 0);
    }
  }

  /** A click beside a line's text means the line's start or end. */
  private static int offsetAt(ITextViewer viewer, Point place) {
    StyledText text = viewer.getTextWidget();
    int offset = text.getOffsetAtPoint(place);
    if (offset < 0) {
      int line = text.getLineIndex(place.y);
      offset = text.getOffsetAtLine(line);
      offset += place.x > text.getLocationAtOffset(offset).x ? text.getLine(line).length() : 0;
    }
    return ((ITextViewerExtension5) viewer).widgetOffset2ModelOffset(offset);
  }
}
