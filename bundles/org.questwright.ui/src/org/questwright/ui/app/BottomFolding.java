package org.questwright.ui.app;

import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.questwright.ui.build.ProblemsView;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.widget.UiThread;

/**
 * Gives a room the height of the views below the editors. While a room is in front and Problems is
 * their top view, they show only their tabs. Using any of them, or another editor, brings them
 * back, and so does a new error.
 */
final class BottomFolding implements IPartListener2 {
  /**
   * The key of the views' share of the height before they were folded, which outlasts a restart.
   */
  private static final String UNFOLDED = "questwright.unfolded";

  private final MPartStack bottom;
  private boolean usingBottom;

  private BottomFolding(MPartStack bottom) {
    this.bottom = bottom;
  }

  static void install(IWorkbenchWindow window) {
    if (window
            .getService(EModelService.class)
            .find(GamePerspective.BOTTOM, window.getService(MWindow.class))
        instanceof MPartStack stack) {
      BottomFolding folding = new BottomFolding(stack);
      window.getPartService().addPartListener(folding);
      Shell shell = window.getShell();
      shell.addListener(SWT.Resize, event -> UiThread.on(shell, folding::keepFolded));
      UiThread unfolding = new UiThread(shell, folding::unfold);
      ResourcesPlugin.getWorkspace()
          .addResourceChangeListener(
              event -> {
                if (Stream.of(event.findMarkerDeltas(IMarker.PROBLEM, true))
                    .anyMatch(BottomFolding::isNewError)) {
                  unfolding.request();
                }
              },
              IResourceChangeEvent.POST_CHANGE);
    }
  }

  @Override
  @NonNullByDefault({})
  public void partActivated(IWorkbenchPartReference part) {
    usingBottom = isBelow(part);
    if (usingBottom) {
      unfold();
    }
  }

  @Override
  @NonNullByDefault({})
  public void partVisible(IWorkbenchPartReference part) {
    if (isBelow(part) && !ProblemsView.ID.equals(part.getId())) {
      unfold();
    } else if (part instanceof IEditorReference) {
      if (!showsRoom(part)) {
        unfold();
      } else if (!usingBottom
          && bottom.getSelectedElement() != null
          && ProblemsView.ID.equals(bottom.getSelectedElement().getElementId())) {
        bottom.getPersistedState().putIfAbsent(UNFOLDED, bottom.getContainerData());
        keepFolded();
      }
    }
  }

  @Override
  @NonNullByDefault({})
  public void partClosed(IWorkbenchPartReference part) {
    if (Stream.of(part.getPage().getEditorReferences()).allMatch(part::equals)) {
      unfold();
    }
  }

  private static boolean isNewError(IMarkerDelta change) {
    return change.getKind() == IResourceDelta.ADDED
        && change.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
  }

  private static boolean showsRoom(IWorkbenchPartReference part) {
    return part.getPart(false) instanceof GameEditor editor && editor.showsRoom();
  }

  private boolean isBelow(IWorkbenchPartReference part) {
    return bottom.getChildren().stream().anyMatch(view -> part.getId().equals(view.getElementId()));
  }

  private void keepFolded() {
    if (bottom.getPersistedState().containsKey(UNFOLDED)
        && bottom.getWidget() instanceof CTabFolder tabs
        && tabs.getSize().y > 0) {
      // The column of the editors is as high as the composite that the platform lays all stacks out
      // in.
      int others =
          bottom.getParent().getChildren().stream()
              .filter(part -> part != bottom)
              .mapToInt(BottomFolding::weight)
              .sum();
      int row = tabs.getTabHeight() + 4;
      bottom.setContainerData(
          Integer.toString(others * row / Math.max(1, tabs.getParent().getSize().y - row)));
    }
  }

  private void unfold() {
    String before = bottom.getPersistedState().remove(UNFOLDED);
    if (before != null) {
      bottom.setContainerData(before);
    }
  }

  private static int weight(MUIElement part) {
    String share = part.getContainerData();
    return share != null && share.matches("\\d{1,7}") ? Integer.parseInt(share) : 0;
  }
}
