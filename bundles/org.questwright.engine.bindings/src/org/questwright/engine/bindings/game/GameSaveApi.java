package org.questwright.engine.bindings.game;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.files.GameFiles;
import org.questwright.engine.slots.SaveSlots;

/** Implements the members of the script type {@code Game} that concern saved games. */
@ScriptApi("Game")
public final class GameSaveApi {
  private final SaveSlots slots;
  private final GameFiles files;

  public GameSaveApi(SaveSlots slots, GameFiles files) {
    this.slots = slots;
    this.files = files;
  }

  @ScriptFunction(help = "Returns a slot's description, or null if it holds no saved game.")
  public @Nullable String getSaveSlotDescription(int saveSlot) {
    Optional<String> description = slots.description(saveSlot);
    return description.isPresent() ? description.get() : null;
  }

  @ScriptFunction(
      help =
          "Keeps saved games in a folder below the usual one, and tells whether the name is"
              + " allowed.")
  public boolean setSaveGameDirectory(String directory) {
    return files.useSaveFolder(directory);
  }
}
