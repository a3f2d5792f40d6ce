package org.questwright.model.io;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.store.StoredModel;

/** Saves a game's model, touching only the files whose meaning has changed. */
public final class ProjectWriter {
  private ProjectWriter() {}

  /**
   * Writes the changed model files, and deletes those of things that are gone.
   *
   * @throws InputException if what is stored cannot be read whole, and so would be lost
   */
  public static void write(Game game, ProjectFolder folder) throws InputException {
    Map<String, String> before = Map.of();
    List<String> storedPaths = List.of();
    if (folder.exists(ProjectLayout.GAME_FILE)) {
      StoredModel stored = StoredModel.read(folder);
      if (!stored.faults().isEmpty()) {
        Diagnostic fault = stored.faults().get(0);
        throw new InputException(fault.location(), fault.message() + "; mend this before saving");
      }
      before = StoredModel.print(stored.game());
      storedPaths = stored.paths();
    }
    Map<String, String> after = StoredModel.print(game);
    if (after.equals(before)) {
      return;
    }
    // An author may have moved things between files, and then no file can be trusted to be current.
    boolean inPlace = before.keySet().equals(Set.copyOf(storedPaths));
    for (Map.Entry<String, String> file : after.entrySet()) {
      if (!inPlace || !file.getValue().equals(before.get(file.getKey()))) {
        folder.write(file.getKey(), file.getValue());
      }
    }
    for (String path : storedPaths) {
      if (!after.containsKey(path)) {
        deleteObsolete(folder, path, after);
      }
    }
  }

  /**
   * Where file names ignore case, a thing renamed only in case was just written to its old file.
   */
  private static void deleteObsolete(ProjectFolder folder, String path, Map<String, String> current)
      throws InputException {
    folder.delete(path);
    for (Map.Entry<String, String> file : current.entrySet()) {
      if (file.getKey().equalsIgnoreCase(path)) {
        folder.write(file.getKey(), file.getValue());
      }
    }
  }
}
