package org.questwright.model.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectLayout;

/**
 * The model as a project's files hold it.
 *
 * @param paths the files that it was read from
 * @param faults what could not be read, and so is missing from the game
 */
public record StoredModel(Game game, List<String> paths, List<Diagnostic> faults) {
  /** Reads all that can be read, but refuses a game file that cannot, and any newer format. */
  public static StoredModel read(ProjectFiles files) throws InputException {
    List<Diagnostic> faults = new ArrayList<>();
    ModelBuilder builder = new ModelBuilder(faults);
    List<String> paths = ModelFiles.find(files);
    for (String path : paths) {
      try {
        List<Block> blocks = BlockParser.parse(path, files.readText(path));
        if (blocks.isEmpty()) {
          throw new InputException(path, "the file ends after its first line");
        }
        blocks.forEach(builder::add);
      } catch (NewerFormatException e) {
        throw e.refusal();
      } catch (InputException e) {
        if (path.equals(ProjectLayout.GAME_FILE)) {
          throw e;
        }
        faults.add(e.diagnostic());
      }
    }
    List<Diagnostic> beforeLinking = List.copyOf(faults);
    Game game = builder.finish();
    ModelFiles.sort(game);
    // References to the things of a broken file would only repeat its fault.
    return new StoredModel(game, paths, beforeLinking.isEmpty() ? faults : beforeLinking);
  }

  /** Returns the text of each of a game's model files, by its path. */
  public static Map<String, String> print(Game game) {
    return ModelPrinter.print(game);
  }
}
