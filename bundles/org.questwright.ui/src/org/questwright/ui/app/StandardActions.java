package org.questwright.ui.app;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/**
 * Registers the platform's own actions, through which editors and views take over commands such as
 * Undo and Copy. The menus that show those commands are in {@code plugin.xml}.
 */
final class StandardActions extends ActionBarAdvisor {
  private static final List<ActionFactory> ACTIONS =
      List.of(
          ActionFactory.RENAME,
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND,
          ActionFactory.REVERT,
          ActionFactory.BACKWARD_HISTORY,
          ActionFactory.FORWARD_HISTORY,
          ActionFactory.NEXT,
          ActionFactory.PREVIOUS);

  StandardActions(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  @NonNullByDefault({})
  protected void makeActions(IWorkbenchWindow window) {
    ACTIONS.forEach(action -> register(action.create(window)));
  }
}
