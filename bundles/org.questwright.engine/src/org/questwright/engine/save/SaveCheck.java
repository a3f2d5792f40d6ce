package org.questwright.engine.save;

import java.util.function.Supplier;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.slots.SaveFile;
import org.questwright.engine.slots.SaveMetadata;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;
import org.questwright.snapshot.SaveException;

/** Lets the scripts' {@code validate_restored_save} judge a saved game. */
public final class SaveCheck {
  private final Game game;
  private final World world;
  private final ThingIndex thingIndex;
  private final SaveSlots slots;
  private final Supplier<Scripts> scripts;
  private final Callbacks callbacks;

  public SaveCheck(
      Game game,
      World world,
      ThingIndex thingIndex,
      SaveSlots slots,
      Supplier<Scripts> scripts,
      Callbacks callbacks) {
    this.game = game;
    this.world = world;
    this.thingIndex = thingIndex;
    this.slots = slots;
    this.scripts = scripts;
    this.callbacks = callbacks;
  }

  public SaveMetadata metadata() {
    return SaveMetadata.take(game, world, thingIndex, scripts.get());
  }

  public boolean passesScan(int slot) {
    try {
      return accepts(slot, slots.read(slot), true);
    } catch (SaveException unusable) {
      return false;
    }
  }

  /**
   * Asks the scripts: in a scan with the running game's state, and otherwise with the restored one.
   */
  boolean accepts(int slot, SaveFile file, boolean scan) throws SaveException {
    if (!new Compatibility(game).has(Quirk.VALIDATES_RESTORED_SAVES)) {
      return true;
    }
    SaveMetadata now = metadata();
    SaveMetadata saved = file.metadata().length == 0 ? now : SaveMetadata.parse(file.metadata());
    saved.countBorderPieces(world);
    RestoredSaveInfo info = new RestoredSaveInfo(slot, file.description(), scan, saved, now);
    callbacks.nonBlocking("validate_restored_save", info);
    return !info.isCancel();
  }
}
