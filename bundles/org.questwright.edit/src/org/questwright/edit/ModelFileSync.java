package org.questwright.edit;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.store.SourcePositions;
import org.questwright.model.store.StoredModel;

/**
 * Writes a draft's model to its model files after each edit, and leaves alone the files whose
 * meaning has not changed.
 */
final class ModelFileSync {
  private final StoredModel stored;

  /** How each file would be printed now, whatever comments and layout it has on disk. */
  private final Map<String, String> printed;

  /** The files that hold a thing that belongs in another, and those others. */
  private final Set<String> mixedFiles = new HashSet<>();

  ModelFileSync(StoredModel stored) {
    this.stored = stored;
    printed = new HashMap<>(StoredModel.print(stored.game()));
    for (EObject part : stored.game().eContents()) {
      if (!SourcePositions.of(part).file().equals(StoredModel.fileOf(part))) {
        mixedFiles.addAll(List.of(SourcePositions.of(part).file(), StoredModel.fileOf(part)));
      }
    }
  }

  StoredModel stored() {
    return stored;
  }

  /** Adds to an edit the writing of the files that it has changed. */
  void update(EditRecorder journal) throws InputException {
    DraftChange change = journal.change();
    Set<String> touched =
        change.objects.stream().map(StoredModel::fileOf).collect(Collectors.toSet());
    // A new name or number changes how other files refer to a thing.
    boolean all =
        change.structural
            && change.objects.stream()
                .anyMatch(object -> object instanceof Game || object.eContainer() instanceof Game);
    if (touched.isEmpty()) {
      return;
    }
    Predicate<String> wanted = path -> all || touched.contains(path) || mixedFiles.contains(path);
    Map<String, String> fresh = StoredModel.print(stored.game(), wanted);
    Set<String> paths = new TreeSet<>(fresh.keySet());
    printed.keySet().stream().filter(wanted).forEach(paths::add);
    paths.removeIf(path -> Objects.equals(fresh.get(path), printed.get(path)));
    if (!Collections.disjoint(paths, mixedFiles)) {
      paths.addAll(mixedFiles);
    }
    for (String path : paths) {
      if (stored.damaged().contains(path)) {
        throw new InputException(
            path,
            "this file has a fault, or needs one that has, so it is not changed; mend what Problems"
                + " lists first");
      }
      Optional<String> text = Optional.ofNullable(fresh.get(path));
      journal.put(path, text.<FileContent>map(FileContent.Bytes::new).orElse(FileContent.NONE));
      UndoStep reprint = new Reprint(printed, path, Optional.ofNullable(printed.get(path)), text);
      reprint.redo();
      journal.add(reprint);
    }
  }

  /** The undo step that restores what the model was last printed as for one file. */
  private record Reprint(
      Map<String, String> printed, String path, Optional<String> before, Optional<String> after)
      implements UndoStep {
    @Override
    public void undo() {
      set(before);
    }

    @Override
    public void redo() {
      set(after);
    }

    private void set(Optional<String> text) {
      text.ifPresentOrElse(it -> printed.put(path, it), () -> printed.remove(path));
    }
  }
}
