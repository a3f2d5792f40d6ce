package org.questwright.workbench;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** A text editor that a test types in. */
record Editor(ITextEditor part, StyledText widget) {
  /** Waits until the active editor is the one for a file. */
  static Editor active(IFile file) {
    return Ui.await(
        "the editor of " + file,
        () ->
            Ui.page().getActiveEditor() instanceof ITextEditor part
                    && file.equals(ResourceUtil.getFile(part.getEditorInput()))
                ? Optional.of(new Editor(part, (StyledText) part.getAdapter(Control.class)))
                : Optional.empty());
  }

  /** Opens a file in the editor that the workbench chooses for it. */
  static Editor open(IFile file) {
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
