package org.questwright.ui.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.texteditor.AbstractRulerActionDelegate;
import org.eclipse.ui.texteditor.ITextEditor;
import org.questwright.ui.workspace.Navigation;

/**
 * Toggles or edits the breakpoint of the caret's line, or of the line that was clicked in the
 * margin.
 */
public final class BreakpointHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    boolean margin = event.getParameter("margin") != null;
    // The event names no editor while one of its hovers has the focus.
    BreakpointLine.of(
            Navigation.page().getActiveEditor(),
            editor ->
                1
                    + (margin
                        ? editor
                            .getAdapter(IVerticalRulerInfo.class)
                            .getLineOfLastMouseButtonActivity()
                        : ((ITextSelection) editor.getSelectionProvider().getSelection())
                            .getStartLine()))
        .ifPresent(
            event.getCommand().getId().endsWith(".condition")
                ? BreakpointLine::configure
                : BreakpointLine::toggle);
    return null;
  }

  /** What a double click in the margin does. */
  public static final class DoubleClick extends AbstractRulerActionDelegate {
    @Override
    @NonNullByDefault({})
    protected IAction createAction(ITextEditor editor, IVerticalRulerInfo margin) {
      return new Action() {
        @Override
        public void run() {
          BreakpointLine.of(editor, part -> margin.getLineOfLastMouseButtonActivity() + 1)
              .ifPresent(BreakpointLine::toggle);
        }
      };
    }
  }
}
