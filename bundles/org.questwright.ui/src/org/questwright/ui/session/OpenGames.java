package org.questwright.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.workspace.GameProjects;

/** Holds the one {@link OpenGame} of each project, and tells it when the project's files change. */
public final class OpenGames {
  private static final Map<IProject, OpenGame> OPEN = new ConcurrentHashMap<>();

  static {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(OpenGames::follow, IResourceChangeEvent.POST_CHANGE);
  }

  private OpenGames() {}

  /** Returns a project's game, and reads it if this is the first time. Any thread may call this. */
  public static synchronized OpenGame of(IProject project) throws InputException {
    OpenGame game = OPEN.get(project);
    if (game == null) {
      if (!GameProjects.isGame(project)) {
        throw new InputException(project.getName(), "this game is not open");
      }
      game = new OpenGame(project);
      OPEN.put(project, game);
    }
    return game;
  }

  public static Optional<OpenGame> ifRead(IProject project) {
    return Optional.ofNullable(OPEN.get(project));
  }

  public static List<OpenGame> all() {
    return List.copyOf(OPEN.values());
  }

  /**
   * Looks for what other programs have changed, as the platform by itself notices that only slowly.
   */
  public static void lookForChanges() {
    all().forEach(OpenGame::refreshFiles);
  }

  private static void follow(IResourceChangeEvent event) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
      IProject project = delta.getResource().getProject();
      OpenGame game = project.isAccessible() ? OPEN.get(project) : OPEN.remove(project);
      Set<String> paths = GameProjects.changedFiles(delta).collect(Collectors.toSet());
      if (game != null && !display.isDisposed()) {
        if (!project.isAccessible()) {
          display.asyncExec(game::close);
        } else if (!paths.isEmpty()) {
          display.asyncExec(() -> game.reload(paths));
        }
      }
    }
  }
}
