package org.questwright.ui.debug;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.questwright.ui.property.PropertiesView;
import org.questwright.ui.workspace.Navigation;

/** Shows the debugger's views while a game is being debugged. Use it on the UI thread. */
final class DebugViews {
  private static final List<String> IDS =
      List.of(
          IDebugUIConstants.ID_BREAKPOINT_VIEW,
          IDebugUIConstants.ID_EXPRESSION_VIEW,
          IConsoleConstants.ID_CONSOLE_VIEW,
          IDebugUIConstants.ID_VARIABLE_VIEW,
          IDebugUIConstants.ID_DEBUG_VIEW);

  /** The views that were not open before. */
  private static final Set<String> OPENED = new HashSet<>();

  private DebugViews() {}

  static void show() {
    for (String id : IDS) {
      if (Navigation.page().findViewReference(id) == null) {
        OPENED.add(id);
      }
      Navigation.view(id, IWorkbenchPage.VIEW_VISIBLE);
    }
  }

  static void hide() {
    IWorkbenchPage page = Navigation.page();
    if (!OPENED.isEmpty()) {
      OPENED.forEach(id -> page.hideView(page.findViewReference(id)));
      OPENED.clear();
      Optional.ofNullable(page.findView(PropertiesView.ID)).ifPresent(page::bringToTop);
    }
  }

  /** Returns what is selected in the Debug view. Any thread may call this. */
  static @Nullable Object selected() {
    return PlatformUI.getWorkbench().getDisplay().syncCall(DebugUITools::getDebugContext);
  }
}
