package org.questwright.ui.app;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.questwright.ui.Icon;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.widget.Prompts;

/** The workbench advisor, which does what is needed when the workbench starts and ends. */
final class WorkbenchLifecycle extends WorkbenchAdvisor {
  /** The Problems view asks for these by name, and leaves it to the application to supply them. */
  private static final Map<String, Icon> PROBLEM_IMAGES =
      Map.of(
          "IMG_OBJS_ERROR_PATH",
          Icon.ERROR,
          "IMG_OBJS_WARNING_PATH",
          Icon.WARNING,
          "IMG_OBJS_INFO_PATH",
          Icon.INFO,
          "IMG_OBJS_FIXABLE_ERROR",
          Icon.ERROR,
          "IMG_OBJS_FIXABLE_WARNING",
          Icon.WARNING,
          "IMG_ETOOL_PROBLEM_CATEGORY",
          Icon.PROBLEMS);

  private final Optional<Path> folderToOpen;

  WorkbenchLifecycle(Optional<Path> folderToOpen) {
    this.folderToOpen = folderToOpen;
  }

  @Override
  @NonNullByDefault({})
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    RemovedRowFilter.install(configurer.getWorkbench().getDisplay());
    PROBLEM_IMAGES.forEach((name, icon) -> configurer.declareImage(name, icon.descriptor(), true));
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icon.GAME.descriptor(), true);
    configurer.declareImage(
        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icon.FOLDER.descriptor(), true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return GamePerspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  @NonNullByDefault({})
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new MainWindowAdvisor(configurer);
  }

  @Override
  public boolean openWindows() {
    return WakeTimer.during(PlatformUI.getWorkbench().getDisplay(), super::openWindows);
  }

  @Override
  public void postStartup() {
    MainPreferencePage.tidy(PlatformUI.getWorkbench().getPreferenceManager());
    new OpeningJob(folderToOpen).schedule();
  }

  @Override
  public boolean preShutdown() {
    return OpenGames.all().stream().allMatch(game -> game.mayClose(Prompts.shell()));
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(WorkbenchLifecycle.class).log(e.getStatus());
    }
  }
}
