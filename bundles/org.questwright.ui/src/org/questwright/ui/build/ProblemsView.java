package org.questwright.ui.build;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerSupportView;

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

  /** The platform gives messages a narrow column, and leaves the rest of the view empty. */
  private static void widenMessages(Tree tree) {
    int count = Math.min(tree.getColumnCount(), COLUMN_PERCENTAGES.size());
    for (int column = 0; column < count; column++) {
      tree.getColumn(column)
          .setWidth(tree.getClientArea().width * COLUMN_PERCENTAGES.get(column) / 100);
    }
  }
}
