package org.questwright.ui.session;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.questwright.compiler.cache.FolderDigest;
import org.questwright.edit.Draft;
import org.questwright.edit.DraftChange;
import org.questwright.edit.DraftFiles;
import org.questwright.edit.Edit;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.Progress;
import org.questwright.edit.art.PictureCache;
import org.questwright.edit.search.ThingFinder;
import org.questwright.edit.text.TextCatalog;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.ui.Alerts;
import org.questwright.ui.workspace.GameProjects;
import org.questwright.ui.workspace.Navigation;

/**
 * A game that the workbench edits: its workspace project and its draft. Use it on the UI thread.
 */
public final class OpenGame {
  /** An action on a game that gives a result, or may be refused. */
  @FunctionalInterface
  public interface Task<T> {
    T run() throws InputException;
  }

  /** A long task that only reads the draft, and so runs off the UI thread. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws InputException;
  }

  private static final String REFUSED = "Cannot Do That";

  private final IProject project;
  private final Draft draft;
  private final PictureCache pictures;
  private final Thumbnails thumbnails;
  private final TextBuffers texts;
  private final GitStatus git;
  private final TextCatalog catalog;
  private final SourceWatcher sources;
  private Optional<ThingFinder> finder = Optional.empty();
  private int works;
  private final List<Widget> widgets = new ArrayList<>();

  OpenGame(IProject project) throws InputException {
    this.project = project;
    draft = new Draft(GameProjects.folder(project), InstalledPlugins.get());
    pictures = new PictureCache(draft);
    thumbnails = new Thumbnails(draft, pictures);
    texts = new TextBuffers(project, draft);
    draft.listen(
        change ->
            finder = change.objects().isEmpty() && !change.isReload() ? finder : Optional.empty());
    catalog = new TextCatalog(draft);
    git = new GitStatus(draft.files().folder().root());
    git.refresh(List.of());
    sources = new SourceWatcher(this, draft);
    sources.start();
  }

  public IProject project() {
    return project;
  }

  public Draft draft() {
    return draft;
  }

  public Game model() {
    return draft.game();
  }

  public PictureCache pictures() {
    return pictures;
  }

  public Thumbnails thumbnails() {
    return thumbnails;
  }

  public TextCatalog catalog() {
    return catalog;
  }

  public GitStatus git() {
    return git;
  }

  /** Returns what finds the game's things as they are now. */
  public ThingFinder finder() {
    if (finder.isEmpty()) {
      finder = Optional.of(new ThingFinder(model()));
    }
    return finder.get();
  }

  /** Tells a listener of the draft's changes for as long as a widget lives. */
  public void listen(Widget owner, Consumer<DraftChange> listener) {
    Consumer<DraftChange> guarded =
        change -> {
          if (!owner.isDisposed()) {
            listener.accept(change);
          }
        };
    draft.listen(guarded);
    owner.addDisposeListener(event -> draft.stopListening(guarded));
  }

  /** Does something, or else tells the author why not. Returns whether it was done. */
  public boolean attempt(Edit action) {
    return ask(() -> {
          action.apply();
          return true;
        })
        .isPresent();
  }

  /** Makes changes as one edit, or else tells the author why not. */
  public boolean edit(String label, Edit changes) {
    return attempt(() -> draft.edit(label, changes));
  }

  /** Returns a task's result, or else tells the author why there is none. */
  public <@NonNull T> Optional<T> ask(Task<T> task) {
    try {
      return Optional.of(task.run());
    } catch (InputException | EditRefusedException e) {
      Alerts.failure(REFUSED, e);
      return Optional.empty();
    }
  }

  /**
   * Does work off the UI thread, with a progress bar and a Cancel button. No edit can come between.
   */
  public <@NonNull T> Optional<T> work(String title, Work<T> work) {
    List<T> result = new ArrayList<>();
    IRunnableWithProgress runnable =
        monitor -> {
          SubMonitor shown = SubMonitor.convert(monitor, title, 1);
          try {
            result.add(
                work.run(
                    (done, total) -> {
                      shown.checkCanceled();
                      shown.setWorkRemaining(total - done).worked(1);
                    }));
          } catch (InputException e) {
            throw new InvocationTargetException(e);
          }
        };
    works++;
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(runnable);
    } catch (InvocationTargetException e) {
      Alerts.failure(title, e.getTargetException());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } finally {
      works--;
    }
    return result.stream().findFirst();
  }

  /** Tells whether another thread reads the draft, which must not change meanwhile. */
  boolean isWorking() {
    return works > 0;
  }

  public boolean isDirty() {
    return draft.isDirty() || texts.isDirty();
  }

  /** Tells whether the model or a script differs from its file. Any thread may call this. */
  public boolean hasUnsavedSources() {
    return draft.files().unsaved().stream().anyMatch(FolderDigest.SOURCES)
        || texts.hasUnsavedScript();
  }

  /** Saves the draft and the game's text editors, and tells whether all was saved. */
  public boolean save() {
    boolean saved = writeFiles();
    refreshFiles();
    return saved;
  }

  /** Saves, for a caller that itself has the workspace look for the changed files next. */
  public boolean writeFiles() {
    try {
      draft.save();
      return texts.save();
    } catch (InputException e) {
      Alerts.failure("Cannot Save " + project.getName(), e);
      return false;
    }
  }

  /** Asks whether to save unsaved changes, and tells whether the game may be closed then. */
  public boolean mayClose(Shell shell) {
    int answer =
        !draft.isDirty()
            ? 1
            : MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Save Game",
                Alerts.literal("Save the changes to " + project.getName() + "?"),
                SWT.NONE,
                "&Save",
                "Do&n't Save",
                "Cancel");
    return answer == 1 || answer == 0 && save();
  }

  /** Opens a file as text. One that is not on disk yet needs the game to be saved first. */
  public void show(Location place) {
    String path = place.file();
    boolean stored = draft.files().folder().exists(path);
    if (stored || attempt(() -> draft.files().read(path)) && save()) {
      try {
        if (Navigation.file(project, path).isEmpty()) {
          String first = IPath.forPosix(path).segment(0);
          IResource top = first.equals(path) ? project.getFile(first) : project.getFolder(first);
          top.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
        Navigation.show(Navigation.page(), project, place);
      } catch (CoreException e) {
        Alerts.failure("Cannot Open " + path, e);
      }
    }
  }

  /** Opens a script, and first makes an empty one if there is none, as a room may be without. */
  public void showOrCreate(String path) {
    if (draft.files().exists(path) || edit("New Script", () -> draft.write(path, ""))) {
      show(Location.of(path));
    }
  }

  /** Has the workspace look for files that have changed. */
  public void refreshFiles() {
    git.refresh(List.of());
    ICoreRunnable refreshing =
        monitor -> {
          if (project.isAccessible()) {
            project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
          }
        };
    Job job = Job.createSystem("Looking for changed files", refreshing);
    job.setRule(project.getWorkspace().getRuleFactory().refreshRule(project));
    job.schedule();
  }

  /** Takes in the files that the workspace has seen change. */
  void reload(Set<String> paths) {
    git.refresh(paths);
    try {
      List<String> displaced = draft.refresh(paths);
      if (!displaced.isEmpty()) {
        Alerts.error(
            "Changed by Another Program",
            "These files of %s had unsaved changes, but were changed on disk and have been read again:\n\n%s\n\nYour version of each is beside it, with %s added to its name."
                .formatted(project.getName(), String.join("\n", displaced), DraftFiles.DISPLACED));
      }
    } catch (InputException e) {
      Alerts.failure("Cannot Reload " + project.getName(), e);
    }
  }

  /** Has a widget that shows this game disposed when the game is closed. */
  public void disposeOnClose(Widget widget) {
    widgets.add(widget);
    widget.addDisposeListener(event -> widgets.remove(widget));
  }

  void close() {
    List.copyOf(widgets).forEach(Widget::dispose);
    texts.stop();
    sources.stop();
    git.close();
    thumbnails.dispose();
  }
}
