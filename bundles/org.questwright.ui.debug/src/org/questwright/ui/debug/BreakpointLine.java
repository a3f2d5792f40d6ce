package org.questwright.ui.debug;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.questwright.debug.trace.Breakpoint;
import org.questwright.script.source.Source;
import org.questwright.ui.Alerts;
import org.questwright.ui.debug.model.ScriptBreakpoint;
import org.questwright.ui.text.OpenScript;
import org.questwright.ui.widget.SizedDialog;

/**
 * A line of an open script, on which a breakpoint can be set.
 *
 * @param line from 1
 */
record BreakpointLine(ITextEditor editor, OpenScript script, int line) {
  static Optional<BreakpointLine> of(
      @Nullable IWorkbenchPart part, ToIntFunction<ITextEditor> line) {
    return part instanceof ITextEditor editor
        ? OpenScript.in(editor)
            .map(script -> new BreakpointLine(editor, script, line.applyAsInt(editor)))
            .filter(found -> found.line > 0)
        : Optional.empty();
  }

  void toggle() {
    Optional<ScriptBreakpoint> old = existing();
    replace(old, old.isEmpty(), "", "");
  }

  /** Asks for a condition and a hit count, and sets a breakpoint with them. */
  void configure() {
    Optional<ScriptBreakpoint> old = existing();
    Settings settings =
        new Settings(
            old.map(ScriptBreakpoint::condition).orElse(""),
            old.map(ScriptBreakpoint::hits).orElse(""));
    if (settings.open() == Window.OK) {
      replace(old, true, settings.condition, settings.hits);
    }
  }

  private void replace(
      Optional<ScriptBreakpoint> old, boolean wanted, String condition, String hits) {
    try {
      if (old.isPresent()) {
        old.get().delete();
      }
      if (wanted) {
        ScriptBreakpoint.add(script.file(), line, condition, hits);
      }
    } catch (CoreException e) {
      Alerts.failure("Cannot Set the Breakpoint", e);
    }
  }

  /** A breakpoint moves with the typing before its marker learns of that. */
  private Optional<ScriptBreakpoint> existing() {
    AbstractMarkerAnnotationModel shown =
        (AbstractMarkerAnnotationModel)
            editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    Source text = new Source(script.path(), script.document().get());
    return ScriptBreakpoint.in(script.file())
        .filter(
            breakpoint ->
                Optional.ofNullable(shown.getMarkerPosition(breakpoint.getMarker()))
                        .map(place -> text.lineOf(place.getOffset()))
                        .orElse(breakpoint.line())
                    == line)
        .findFirst();
  }

  private static final class Settings extends SizedDialog {
    String condition;
    String hits;

    Settings(String condition, String hits) {
      super("Breakpoint", 460, 0);
      this.condition = condition;
      this.hits = hits;
    }

    @Override
    protected void fill(Composite area) {
      field(area, "&Condition:", condition, "Always", text -> condition = text);
      field(
          area,
          "&Hit count:",
          hits,
          "Every hit; or 5, >= 5 or % 5",
          text -> {
            hits = text;
            getButton(OK).setEnabled(Breakpoint.isHitCount(text));
          });
    }
  }
}
