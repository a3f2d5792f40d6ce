package org.questwright.ui.debug.model;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.questwright.ui.workspace.Navigation;

/** Labels the debug model's elements, and says which editor shows them. */
@NonNullByDefault({})
public final class GameModelPresentation extends LabelProvider implements IDebugModelPresentation {
  /** Without a text of ours, the platform makes its own. */
  @Override
  public String getText(Object element) {
    if (element instanceof ScriptFrame frame) {
      return frame.getName()
          + frame
              .file()
              .map(file -> "  " + file.getName() + ":" + frame.getLineNumber())
              .orElse("");
    }
    return element instanceof ScriptBreakpoint breakpoint ? breakpoint.label() : null;
  }

  @Override
  public IEditorInput getEditorInput(Object element) {
    return (element instanceof ScriptBreakpoint breakpoint
                ? breakpoint.getMarker().getResource()
                : element)
            instanceof IFile file
        ? new FileEditorInput(file)
        : null;
  }

  @Override
  public String getEditorId(IEditorInput input, Object element) {
    return Navigation.EDITOR;
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    listener.detailComputed(
        value, value instanceof ScriptValue known ? known.getValueString() : "");
  }

  /** There is one way to show each element. */
  @Override
  public void setAttribute(String attribute, Object value) {}
}
