package org.questwright.ui.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.questwright.lang.ide.layout.Indenter;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Indents a new line, and a line that a brace begins. */
public final class AutoIndent implements IAutoEditStrategy {
  /** Returns one level of indentation, as the author has set it for text editors. */
  static String unit() {
    IPreferenceStore settings = EditorsUI.getPreferenceStore();
    return settings.getBoolean(
            AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS)
        ? " "
            .repeat(
                settings.getInt(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH))
        : "\t";
  }

  @Override
  @NonNullByDefault({})
  public void customizeDocumentCommand(IDocument document, DocumentCommand typing) {
    boolean newLine = List.of(document.getLegalLineDelimiters()).contains(typing.text);
    if (!newLine && !"{".equals(typing.text) && !"}".equals(typing.text)) {
      return;
    }
    OpenScript.of(document)
        .ifPresent(
            script -> {
              Source source = new Source(script.path(), document.get());
              Span line = source.line(source.lineOf(typing.offset));
              String before = source.text().substring(line.start(), typing.offset);
              int end = typing.offset + typing.length;
              String after =
                  source
                      .text()
                      .substring(end, Math.max(end, source.line(source.lineOf(end)).end()));
              if (newLine && !before.isEmpty()) {
                typing.length += after.length() - after.stripLeading().length();
                typing.text +=
                    Indenter.indentOf(
                        new Source(script.path(), source.text().substring(0, typing.offset)),
                        after.strip(),
                        unit());
              } else if (!newLine && before.isBlank()) {
                typing.text =
                    Indenter.indentOf(
                            new Source(script.path(), source.text().substring(0, line.start())),
                            typing.text,
                            unit())
                        + typing.text;
                typing.length += before.length();
                typing.offset = line.start();
              }
            });
  }
}
