package org.questwright.workbench;

import static org.junit.Assert.assertTrue;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** A text editor that a test types in. */
record TextEditorDriver(ITextEditor part, StyledText widget) {
  /** Waits until the active editor is the one for a file. */
  static TextEditorDriver active(IFile file) {
    return Ui.await(
        "the editor of " + file,
        () ->
            Ui.page().getActiveEditor() instanceof ITextEditor part
                    && file.equals(ResourceUtil.getFile(part.getEditorInput()))
                ? Optional.of(
                    new TextEditorDriver(part, (StyledText) part.getAdapter(Control.class)))
                : Optional.empty());
  }

  /** Opens a file in the editor that the workbench chooses for it. */
  static TextEditorDriver open(IFile file) {
    Ui.get(() -> IDE.openEditor(Ui.page(), file));
    return active(file);
  }

  String text() {
    return Ui.get(() -> document().get());
  }

  void replace(int offset, int length, String text) {
    Ui.get(
        () -> {
          document().replace(offset, length, text);
          return true;
        });
  }

  void setText(String text) {
    replace(0, text().length(), text);
  }

  void save() {
    Ui.run(() -> Ui.page().activate(part));
    MainWindow.choose("File", "Save");
    Ui.until("the editor to be saved", () -> !part.isDirty());
  }

  /** Returns the place on the screen of the first letter of some text, brought into sight. */
  Callable<Point> placeOf(String part) {
    int offset = text().indexOf(part);
    assertTrue(part, offset >= 0);
    Ui.run(() -> viewer().revealRange(offset, part.length()));
    Callable<Point> place =
        () -> {
          Point corner =
              widget.getLocationAtOffset(
                  ((ITextViewerExtension5) viewer()).modelOffset2WidgetOffset(offset));
          return widget.toDisplay(corner.x + 2, corner.y + 6);
        };
    RealInput.uncover(place);
    return place;
  }

  /** Returns the place beside some text in the margin, so far from the editor's left edge. */
  Callable<Point> marginOf(String part, int x) {
    Callable<Point> place = placeOf(part);
    return () -> new Point(widget.getParent().toDisplay(x, 0).x, place.call().y);
  }

  void click(String part) {
    RealInput.click(placeOf(part));
  }

  void await(String part) {
    try {
      Ui.until(part, () -> document().get().contains(part));
    } catch (AssertionError e) {
      throw new AssertionError("The editor has: " + text(), e);
    }
  }

  ITextViewer viewer() {
    return part.getAdapter(ITextViewer.class);
  }

  String selection() {
    return Ui.get(widget::getSelectionText);
  }

  int caretLine() {
    return Ui.get(
        () -> ((ITextSelection) part.getSelectionProvider().getSelection()).getStartLine() + 1);
  }

  /** Returns the text with each coloured stretch as {@code <style text>}. */
  String colored() {
    return Ui.get(
        () -> {
          StringBuilder marked = new StringBuilder();
          String open = "";
          for (int offset = 0; offset < widget.getCharCount(); offset++) {
            String style = styleAt(offset);
            if (!style.equals(open)) {
              marked
                  .append(open.isEmpty() ? "" : ">")
                  .append(style.isEmpty() ? "" : "<" + style + " ");
              open = style;
            }
            marked.append(widget.getTextRange(offset, 1));
          }
          return marked + (open.isEmpty() ? "" : ">");
        });
  }

  private String styleAt(int offset) {
    StyleRange range = widget.getStyleRangeAtOffset(offset);
    ColorRegistry colors =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    String prefix = "org.questwright.ui.text.";
    return colors.getKeySet().stream()
        .filter(
            key ->
                key.startsWith(prefix) && range != null && colors.get(key).equals(range.foreground))
        .map(key -> key.substring(prefix.length()))
        .findFirst()
        .orElse("");
  }

  private IDocument document() {
    return part.getDocumentProvider().getDocument(part.getEditorInput());
  }
}
