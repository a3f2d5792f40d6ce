package org.questwright.ui.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.workspace.Games;

/** Keeps an outline of every game in the workspace, reading in the background as files change. */
final class Outlines implements IResourceChangeListener {
  private final Map<IProject, Node> known = new HashMap<>();
  private final Set<IProject> stale = ConcurrentHashMap.newKeySet();
  private final Consumer<List<Node>> listener;
  private final Job reading;

  /** The listener is called off the UI thread, also when only problems have changed. */
  Outlines(Consumer<List<Node>> listener) {
    this.listener = listener;
    reading = Job.createSystem("Reading games", (ICoreRunnable) monitor -> read());
  }

  void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    update();
  }

  void update() {
    reading.schedule();
  }

  void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    reading.cancel();
  }

  @Override
  @NonNullByDefault({})
  public void resourceChanged(IResourceChangeEvent event) {
    for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
      if (altersOutline(project)) {
        stale.add(project.getResource().getProject());
      }
    }
    update();
  }

  private static boolean altersOutline(IResourceDelta delta) {
    boolean modelEdited =
        (delta.getFlags() & IResourceDelta.CONTENT) != 0
            && delta.getResource().getName().endsWith(ProjectLayout.MODEL_EXTENSION);
    return modelEdited
        || delta.getKind() != IResourceDelta.CHANGED
        || Stream.of(delta.getAffectedChildren()).anyMatch(Outlines::altersOutline);
  }

  private void read() {
    List<IProject> games = Games.all();
    known.keySet().removeIf(game -> stale.remove(game) || !games.contains(game));
    stale.removeIf(game -> !known.containsKey(game));
    listener.accept(games.stream().map(game -> known.computeIfAbsent(game, Outline::of)).toList());
  }
}
