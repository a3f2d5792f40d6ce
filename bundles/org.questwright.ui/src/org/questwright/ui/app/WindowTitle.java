package org.questwright.ui.app;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.questwright.ui.tree.CurrentGame;

/** Names the current game in the title bar, so that the author sees which one Run will play. */
final class WindowTitle implements IPartListener2 {
  static final String PRODUCT = "Questwright";

  private final IWorkbenchWindowConfigurer configurer;

  WindowTitle(IWorkbenchWindowConfigurer configurer) {
    this.configurer = configurer;
  }

  void follow() {
    IWorkbenchWindow window = configurer.getWindow();
    window.getPartService().addPartListener(this);
    window.getSelectionService().addSelectionListener((part, selection) -> update());
    update();
  }

  @Override
  public void partActivated(@Nullable IWorkbenchPartReference part) {
    update();
  }

  private void update() {
    IWorkbenchPage page = configurer.getWindow().getActivePage();
    if (page != null) {
      configurer.setTitle(
          CurrentGame.in(page).map(game -> game.getName() + " – ").orElse("") + PRODUCT);
    }
  }
}
