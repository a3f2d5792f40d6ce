package org.questwright.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Mask;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;

/**
 * Applies the steps of an edit and records them for undo. It also collects what they change, for
 * the draft's listeners.
 */
final class EditRecorder {
  /** The properties that give a thing its place in the game tree, and its spelling in files. */
  private static final Set<String> IDENTITY = Set.of("name", "number", "folder", "path");

  private final DraftFiles files;
  private @Nullable List<UndoStep> steps;
  private DraftChange change = new DraftChange();

  EditRecorder(DraftFiles files) {
    this.files = files;
  }

  /** Starts to follow a game's model. */
  void watch(Game game) {
    game.eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              @NonNullByDefault({})
              public void notifyChanged(Notification notification) {
                super.notifyChanged(notification);
                if (!notification.isTouch()
                    && notification.getFeature() instanceof EStructuralFeature feature) {
                  change.objects.add((EObject) notification.getNotifier());
                  change.structural |= feature.isMany() || IDENTITY.contains(feature.getName());
                  if (isRecording()) {
                    add(new ModelStep(notification));
                  }
                }
              }
            });
  }

  boolean isRecording() {
    return steps != null;
  }

  /** Returns what stands for the edit that is being made, if one is. */
  Optional<Object> current() {
    return isRecording() ? Optional.of(recorded()) : Optional.empty();
  }

  void start() {
    steps = new ArrayList<>();
  }

  List<UndoStep> stop() {
    List<UndoStep> made = recorded();
    steps = null;
    return made;
  }

  /** Returns what has changed since it was last taken. */
  DraftChange change() {
    return change;
  }

  DraftChange takeChange() {
    DraftChange taken = change;
    change = new DraftChange();
    return taken;
  }

  /** Keeps a step that has been made. */
  void add(UndoStep step) {
    recorded().add(step);
  }

  void put(String path, FileContent content) throws InputException {
    make(new FileSwap(path, content));
  }

  void move(String from, String to) throws InputException {
    make(new FileMove(from, to));
  }

  /** Changes an existing text, so that an undo keeps what the author types in it meanwhile. */
  void change(String path, String text) throws InputException {
    make(new TextChange(path, files.content(path), files.readText(path), text));
  }

  /** Swaps a part of a mask for other values. */
  void paint(Mask mask, PixelRect box, byte[] values) throws InputException {
    make(new PixelSwap(mask, box, values));
  }

  private void make(UndoStep step) throws InputException {
    List<UndoStep> made = recorded();
    step.redo();
    made.add(step);
  }

  private List<UndoStep> recorded() {
    List<UndoStep> made = steps;
    if (made == null) {
      throw new IllegalStateException("a draft changes only within an edit");
    }
    return made;
  }

  private void store(String path, FileContent content) throws InputException {
    files.put(path, content);
    change.files.add(path);
  }

  /**
   * The undo step that replaces a file's content. It keeps what it takes out, so a redo brings back
   * even what other programs wrote.
   */
  private final class FileSwap implements UndoStep {
    private final String path;
    private FileContent other;

    FileSwap(String path, FileContent content) {
      this.path = path;
      other = content;
    }

    @Override
    public void undo() throws InputException {
      redo();
    }

    @Override
    public void redo() throws InputException {
      FileContent current = files.content(path);
      store(path, other);
      other = current;
    }
  }

  /**
   * The undo step that moves a file. It moves what the file holds at the time, so typed text
   * follows the file either way.
   */
  private final class FileMove implements UndoStep {
    private final String from;
    private final String to;
    private FileContent displaced = FileContent.NONE;

    FileMove(String from, String to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public void undo() throws InputException {
      move(to, from);
    }

    @Override
    public void redo() throws InputException {
      move(from, to);
    }

    private void move(String source, String target) throws InputException {
      FileContent moved = files.content(source);
      store(source, displaced);
      displaced = files.content(target);
      store(target, moved);
    }
  }

  /**
   * The undo step that changes a text. If the author has typed in the text since, an undo may take
   * back only a part of the change, and the next redo repeats only that part.
   */
  private final class TextChange implements UndoStep {
    private final String path;
    private final FileContent original;
    private final String before;
    private final String after;

    /** The text as the last undo or redo found it. */
    private String found;

    /** The text as the last undo or redo left it. */
    private String left;

    TextChange(String path, FileContent original, String before, String after) {
      this.path = path;
      this.original = original;
      this.before = before;
      this.after = after;
      found = after;
      left = before;
    }

    @Override
    public void undo() throws InputException {
      turn(after, before, original);
    }

    @Override
    public void redo() throws InputException {
      turn(before, after, new FileContent.Bytes(after));
    }

    private void turn(String from, String to, FileContent exact) throws InputException {
      if (!files.exists(path)) {
        return;
      }
      String current = files.readText(path);
      // An editor's own Undo or Redo may have been first.
      boolean whole = current.equals(from) || current.equals(to);
      String wanted = whole ? to : TextPatch.apply(left, found, current);
      if (!wanted.equals(current)) {
        store(path, wanted.equals(to) ? exact : new FileContent.Bytes(wanted));
      }
      found = whole ? from : current;
      left = wanted;
    }
  }

  /** The undo step that exchanges a rectangle of a mask's pixels with those that it keeps. */
  private final class PixelSwap implements UndoStep {
    private final Mask mask;
    private final PixelRect box;
    private final byte[] other;

    PixelSwap(Mask mask, PixelRect box, byte[] values) {
      this.mask = mask;
      this.box = box;
      other = values;
    }

    @Override
    public void undo() {
      redo();
    }

    @Override
    public void redo() {
      byte[] values = mask.values();
      for (int index = 0; index < other.length; index++) {
        int at = (box.y() + index / box.width()) * mask.width() + box.x() + index % box.width();
        byte current = values[at];
        values[at] = other[index];
        other[index] = current;
      }
      change.painted.merge(mask, box, PixelRect::union);
    }
  }
}
