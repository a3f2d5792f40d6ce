package org.questwright.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.questwright.ui.build.ProblemsView;
import org.questwright.ui.preview.PreviewView;
import org.questwright.ui.tree.GameTreeView;

/** The games and a preview on the left, editors in the middle, and problems below them. */
public final class GamePerspective implements IPerspectiveFactory {
  static final String ID = "org.questwright.ui.perspective";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("left", IPageLayout.LEFT, 0.28f, editors).addView(GameTreeView.ID);
    layout.createFolder("belowLeft", IPageLayout.BOTTOM, 0.64f, "left").addView(PreviewView.ID);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.72f, editors);
    bottom.addView(ProblemsView.ID);
    bottom.addPlaceholder("*");
  }
}
