package org.questwright.ui.build;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.UiThread;

/** Lists the problems of all games, errors first, without the IDE's groups to unfold. */
public final class ProblemsView extends MarkerSupportView {
  /** The id of the view, and of its columns in {@code plugin.xml}. */
  public static final String ID = "org.questwright.ui.problems";

  private static final List<Integer> COLUMN_PERCENTAGES = List.of(54, 15, 15, 15);

  public ProblemsView() {
    super(ID);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    if (getSite().getSelectionProvider() instanceof TreeViewer viewer) {
      Tree tree = viewer.getTree();
      tree.addListener(SWT.Resize, event -> widenMessages(tree));
      offerQuickFixes(viewer);
      // The platform offers no other way to say what a double click opens.
      Listener opening =
          event -> {
            IMarker marker =
                event.widget == tree
                    ? Adapters.adapt(
                        viewer.getStructuredSelection().getFirstElement(), IMarker.class)
                    : null;
            if (marker != null) {
              event.type = SWT.None;
              ProblemOpener.open(marker);
            }
          };
      tree.getDisplay().addFilter(SWT.DefaultSelection, opening);
      tree.addDisposeListener(
          event -> tree.getDisplay().removeFilter(SWT.DefaultSelection, opening));
    }
  }

  /** The platform's own command works only in the IDE's view. */
  private void offerQuickFixes(TreeViewer viewer) {
    IAction quickFix =
        new Action("Quick Fix") {
          @Override
          public void run() {
            Optional.ofNullable(
                    Adapters.adapt(
                        viewer.getStructuredSelection().getFirstElement(), IMarker.class))
                .ifPresent(marker -> showFixes(viewer.getTree(), marker));
          }
        };
    quickFix.setActionDefinitionId(ITextEditorActionDefinitionIds.QUICK_ASSIST);
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(quickFix.getActionDefinitionId(), new ActionHandler(quickFix));
    ((MenuManager) viewer.getTree().getMenu().getData(MenuManager.MANAGER_KEY))
        .addMenuListener(menu -> menu.add(quickFix));
  }

  private static void showFixes(Tree tree, IMarker marker) {
    MenuManager fixes = new MenuManager();
    for (IMarkerResolution fix : new QuickFixes().getResolutions(marker)) {
      new ActionBuilder(fixes).add(fix.getLabel(), null, () -> fix.run(marker));
    }
    if (fixes.isEmpty()) {
      new ActionBuilder(fixes)
          .add("This problem has no quick fix", null, () -> {})
          .setEnabled(false);
    }
    Menu menu = fixes.createContextMenu(tree);
    Stream.of(tree.getSelection())
        .findFirst()
        .ifPresent(row -> menu.setLocation(tree.toDisplay(row.getBounds().x, row.getBounds().y)));
    menu.addListener(SWT.Hide, event -> UiThread.on(menu, fixes::dispose));
    menu.setVisible(true);
  }

  /** The platform gives messages a narrow column, and leaves the rest of the view empty. */
  private static void widenMessages(Tree tree) {
    int count = Math.min(tree.getColumnCount(), COLUMN_PERCENTAGES.size());
    for (int column = 0; column < count; column++) {
      tree.getColumn(column)
          .setWidth(tree.getClientArea().width * COLUMN_PERCENTAGES.get(column) / 100);
    }
  }
}
