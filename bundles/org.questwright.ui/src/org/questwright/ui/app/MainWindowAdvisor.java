package org.questwright.ui.app;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.workspace.CurrentGame;

/** Sets the size of the workbench's window, and which bars it has. */
final class MainWindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String PRODUCT = "Questwright";
  private static final int TAB_LETTERS = 24;
  private static final int WIDTH = 1520;
  private static final int HEIGHT = 920;

  MainWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    window.setTitle(PRODUCT);
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
    // A tab that does not fit goes into its folder's list, and does not lose letters.
    Display.getCurrent()
        .addListener(
            SWT.Skin,
            event -> {
              if (event.widget instanceof CTabFolder tabs) {
                tabs.setMinimumCharacters(TAB_LETTERS);
              }
            });
  }

  @Override
  public void postWindowOpen() {
    closeViewsOfRemovedPlugins();
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    BottomViews.reserve(window);
    BottomFolding.install(window);
    GameEditor.restoreIcons(window);
    CurrentGame.follow(window, window.getShell(), this::showTitle);
    showTitle();
    window.getShell().addListener(SWT.Activate, event -> OpenGames.lookForChanges());
  }

  @Override
  @NonNullByDefault({})
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new StandardActions(configurer);
  }

  /** The saved layout still has them, and would show an error in the place of each. */
  private void closeViewsOfRemovedPlugins() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    for (IWorkbenchPage page : window.getPages()) {
      Stream.of(page.getViewReferences())
          .filter(view -> window.getWorkbench().getViewRegistry().find(view.getId()) == null)
          .forEach(page::hideView);
    }
  }

  private void showTitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    if (page != null) {
      getWindowConfigurer()
          .setTitle(CurrentGame.in(page).map(game -> game.getName() + " – ").orElse("") + PRODUCT);
    }
  }
}
