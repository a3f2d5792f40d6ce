package org.questwright.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.store.StoredModel;

/**
 * A game as its author has it in the workbench: the model and files with their unsaved changes.
 * Every change is part of an {@link #edit}, which can be undone, also after a save. One thread
 * makes them all.
 */
public final class Draft {
  private final DraftFiles files;
  private final PluginSet plugins;
  private final EditRecorder journal;
  private final History history = new History();
  private final List<Consumer<DraftChange>> listeners = new CopyOnWriteArrayList<>();
  private ModelFileSync model;

  /** Why the files can no longer be read, as after a pull that brought a newer format. */
  private Optional<InputException> unreadable = Optional.empty();

  /**
   * Opens a project. Its damaged model files are left out, and are never written.
   *
   * @throws InputException if there is no project, or it is of a newer format than we know
   */
  public Draft(ProjectFolder folder, PluginSet plugins) throws InputException {
    this.plugins = plugins;
    ProjectReader.requireProject(folder);
    files = new DraftFiles(folder);
    journal = new EditRecorder(files);
    model = read(files, journal);
  }

  public Game game() {
    return model.stored().game();
  }

  public DraftFiles files() {
    return files;
  }

  public PluginSet plugins() {
    return plugins;
  }

  /** Returns the game as it is now, for what reads whole projects. */
  public Project project() {
    return new Project(game(), files, plugins);
  }

  /** Returns what could not be read of the model files. */
  public List<Diagnostic> faults() {
    return model.stored().faults();
  }

  /** Tells whether an object is in a file that cannot be changed until a fault is mended. */
  public boolean isLocked(EObject object) {
    return model.stored().damaged().contains(StoredModel.fileOf(object));
  }

  public void listen(Consumer<DraftChange> listener) {
    listeners.add(listener);
  }

  public void stopListening(Consumer<DraftChange> listener) {
    listeners.remove(listener);
  }

  /**
   * Makes an edit whole, or else not at all. An edit within another is a part of that one.
   *
   * @param label what follows "Undo" in the menu
   * @throws EditRefusedException if the edit is not allowed
   */
  public void edit(String label, Edit edit) throws InputException {
    if (journal.isRecording()) {
      edit.apply();
      return;
    }
    requireReadable();
    boolean whole = false;
    journal.start();
    try {
      edit.apply();
      model.update(journal);
      whole = true;
    } finally {
      History.Entry entry = new History.Entry(label, journal.stop());
      if (!whole) {
        entry.undo();
      } else if (!entry.steps().isEmpty()) {
        history.add(entry);
      }
      announce();
    }
  }

  /** Adds or replaces a file, within an edit. */
  public void write(String path, byte[] content) throws InputException {
    journal.put(path, new FileContent.Bytes(content));
  }

  /** Adds or changes a text file, within an edit. */
  public void write(String path, String text) throws InputException {
    if (!files.exists(path)) {
      journal.put(path, new FileContent.Bytes(text));
    } else if (!files.readText(path).equals(text)) {
      journal.change(path, text);
    }
  }

  /** Deletes a file if there is one, within an edit. */
  public void delete(String path) throws InputException {
    if (files.exists(path)) {
      journal.put(path, FileContent.NONE);
    }
  }

  /** Moves a file if there is one, within an edit. It never replaces another. */
  public void move(String from, String to) throws InputException {
    if (!from.equals(to) && files.exists(from)) {
      if (files.exists(to) && !from.equalsIgnoreCase(to)) {
        throw new InputException(to, "this file is in the way");
      }
      journal.move(from, to);
    }
  }

  /** Returns a mask to show and to {@link #paint} on, unless there is no such file. */
  public Optional<Mask> mask(String path) throws InputException {
    Optional<Mask> painted = files.painted(path);
    try {
      return painted.isPresent() || !files.exists(path)
          ? painted
          : Optional.of(Images.readMask(files.read(path)));
    } catch (MediaException e) {
      throw new InputException(path, e);
    }
  }

  /** Tells whether a file is this very mask, since it was painted on. */
  public boolean isPainted(String path, Mask mask) {
    return files.painted(path).equals(Optional.of(mask));
  }

  /** Gives a box of a mask new values, row by row, within an edit. The mask is then the file's. */
  public void paint(String path, Mask mask, PixelRect box, byte[] values) throws InputException {
    if (!isPainted(path, mask)) {
      journal.put(path, new FileContent.Painted(mask));
    }
    journal.paint(mask, box, values);
  }

  public Optional<String> undoLabel() {
    return history.undoLabel();
  }

  public Optional<String> redoLabel() {
    return history.redoLabel();
  }

  public void undo() throws InputException {
    announced(history::undo);
  }

  public void redo() throws InputException {
    announced(history::redo);
  }

  /** Returns a value that stands for the edit that is being made, if one is. */
  public Optional<Object> currentEdit() {
    return journal.current();
  }

  /**
   * Undoes an edit if it is the last that was made, or redoes it if it is the last that was undone.
   */
  public void undoOrRedo(Object edit, boolean back) throws InputException {
    if (back ? history.isLast(edit) : history.isNext(edit)) {
      announced(back ? history::undo : history::redo);
    }
  }

  public boolean isDirty() {
    return !files.unsaved().isEmpty();
  }

  /** Writes the changed files, unless another program has changed one of them. */
  public void save() throws InputException {
    requireReadable();
    announced(files::save);
  }

  /**
   * Takes in files that may have changed on disk. A change to the model or to a painted mask ends
   * the history. Where a file has unsaved changes too, those move to a file that ends in {@link
   * DraftFiles#DISPLACED}.
   *
   * @return the files whose unsaved changes were moved aside
   */
  public List<String> refresh(Collection<String> paths) throws InputException {
    List<String> displaced = new ArrayList<>();
    announced(
        () -> {
          boolean modelChanged = false;
          for (String path : paths) {
            if (files.isChangedOutside(path)) {
              history.clear();
              modelChanged |= DraftFiles.isModel(path);
              if (files.dropUnsaved(path)) {
                displaced.add(path);
              }
            }
            journal.change().files.add(path);
          }
          if (modelChanged || unreadable.isPresent()) {
            try {
              model = read(files, journal);
              unreadable = Optional.empty();
            } catch (InputException e) {
              unreadable = Optional.of(e);
              throw e;
            }
            journal.change().reloaded = true;
          }
        });
    return displaced;
  }

  private static ModelFileSync read(DraftFiles files, EditRecorder journal) throws InputException {
    StoredModel stored = StoredModel.readLeniently(files);
    Set<String> unsaved = files.unsaved();
    for (String path : stored.paths()) {
      if (!unsaved.contains(path)) {
        files.remember(path);
      }
    }
    journal.watch(stored.game());
    return new ModelFileSync(stored);
  }

  private void requireReadable() throws InputException {
    if (unreadable.isPresent()) {
      throw unreadable.get();
    }
  }

  private void announced(Edit work) throws InputException {
    try {
      work.apply();
    } finally {
      announce();
    }
  }

  private void announce() {
    DraftChange change = journal.takeChange();
    listeners.forEach(listener -> listener.accept(change));
  }
}
