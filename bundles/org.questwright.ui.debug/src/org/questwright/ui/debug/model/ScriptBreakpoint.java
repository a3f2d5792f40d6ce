package org.questwright.ui.debug.model;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.LineBreakpoint;

/** A breakpoint in a script or a dialog. The workspace keeps it as a marker. */
public final class ScriptBreakpoint extends LineBreakpoint {
  private static final String MARKER = "org.questwright.ui.debug.breakpointMarker";
  private static final String CONDITION = "condition";
  private static final String HITS = "hits";

  public static Stream<ScriptBreakpoint> in(IResource file) {
    return Stream.of(
            DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(GameDebugElement.MODEL))
        .map(ScriptBreakpoint.class::cast)
        .filter(
            breakpoint ->
                breakpoint.getMarker().exists()
                    && breakpoint.getMarker().getResource().equals(file));
  }

  /** Adds one, with a condition and a hit count that may be empty. */
  public static void add(IFile file, int line, String condition, String hits) throws CoreException {
    ScriptBreakpoint made = new ScriptBreakpoint();
    made.setMarker(
        file.createMarker(
            MARKER,
            Map.of(
                ID,
                GameDebugElement.MODEL,
                ENABLED,
                true,
                IMarker.LINE_NUMBER,
                line,
                CONDITION,
                condition,
                HITS,
                hits,
                IMarker.MESSAGE,
                describe(condition, hits))));
    DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(made);
  }

  public int line() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, 0);
  }

  public String condition() {
    return getMarker().getAttribute(CONDITION, "");
  }

  public String hits() {
    return getMarker().getAttribute(HITS, "");
  }

  String label() {
    return getMarker().getResource().getProjectRelativePath()
        + ":"
        + line()
        + describe(condition(), hits()).substring("Breakpoint".length());
  }

  @Override
  public String getModelIdentifier() {
    return GameDebugElement.MODEL;
  }

  private static String describe(String condition, String hits) {
    return "Breakpoint"
        + (condition.isEmpty() ? "" : " if " + condition)
        + (hits.isEmpty() ? "" : " at hit " + hits);
  }
}
