package org.questwright.engine.save;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.input.Input;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.room.RoomChanges;
import org.questwright.engine.scene.FrameComposer;
import org.questwright.engine.slots.SaveFile;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.engine.speech.MessageBoxes;
import org.questwright.engine.translation.Languages;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.Snapshot;
import org.questwright.snapshot.SnapshotFormat;

/**
 * Saves, restores and restarts the game, and tells the player if that fails. No script may be
 * running.
 */
public final class SavedGames {

  /** The slot that games restore in order to restart. */
  private static final int RESTART_SLOT = 999;

  private final World world;
  private final Screen screen;
  private final GameState state;
  private final SaveSlots slots;
  private final SaveCheck check;
  private final FrameComposer frameComposer;
  private final ScriptRunner runner;
  private final EventQueue events;
  private final Callbacks callbacks;
  private final RoomChanges rooms;
  private final Input input;
  private final Languages languages;
  private final MessageBoxes boxes;
  private final Frontend frontend;
  private @Nullable Snapshot restartPoint;

  public SavedGames(
      World world,
      Screen screen,
      GameState state,
      SaveSlots slots,
      SaveCheck check,
      FrameComposer frameComposer,
      ScriptRunner runner,
      EventQueue events,
      Callbacks callbacks,
      RoomChanges rooms,
      Input input,
      Languages languages,
      MessageBoxes boxes,
      Frontend frontend) {
    this.world = world;
    this.screen = screen;
    this.state = state;
    this.slots = slots;
    this.check = check;
    this.frameComposer = frameComposer;
    this.runner = runner;
    this.events = events;
    this.callbacks = callbacks;
    this.rooms = rooms;
    this.input = input;
    this.languages = languages;
    this.boxes = boxes;
    this.frontend = frontend;
  }

  public void setRestartPoint() {
    restartPoint = state.takeRestartPoint();
  }

  /** Takes the state of a run of another version of the game. */
  public void takeOverFrom(SavedGames earlier) throws SaveException {
    state.takeOverFrom(earlier.state);
    restartPoint = earlier.restartPoint;
  }

  public void restart() {
    restore(RESTART_SLOT);
  }

  public void save(int slot, String description) {
    save(slot, description, Optional.empty());
  }

  /** Saves with a picture of the script's choice in place of any screenshot. */
  public void save(int slot, String description, Optional<Bitmap> picture) {
    if (slot == RESTART_SLOT) {
      setRestartPoint();
      return;
    }
    world.listener.saving(slot);
    try {
      slots.write(
          slot,
          description,
          picture.isEmpty() && world.options.saveScreenshots ? Optional.of(thumbnail()) : picture,
          SnapshotFormat.write(state.take()),
          check.metadata());
    } catch (SaveException failure) {
      report("The game could not be saved", slot, failure);
      return;
    }
    callbacks.onEvent(GameEvent.GAME_SAVED, slot);
  }

  public void restore(int slot) {
    int mouseX = world.mouse.x;
    int mouseY = world.mouse.y;
    try {
      Snapshot start = restartPoint;
      if (slot == RESTART_SLOT && start != null) {
        state.put(start);
      } else {
        load(slot, slots.read(slot));
      }
    } catch (SaveException failure) {
      report("The game could not be restored", slot, failure);
      return;
    }
    goOn(slot, mouseX, mouseY);
  }

  /** Starts from a saved game's file, wherever that was kept. */
  public void resume(byte[] file) throws InputException {
    int mouseX = world.mouse.x;
    int mouseY = world.mouse.y;
    try {
      load(0, slots.parse(file));
    } catch (SaveException failure) {
      throw new InputException(
          RunOptions.SAVED_GAME, "it cannot be restored: " + failure.getMessage());
    }
    goOn(0, mouseX, mouseY);
  }

  private void load(int slot, SaveFile file) throws SaveException {
    state.put(
        state.read(file),
        () -> {
          if (!check.accepts(slot, file, false)) {
            throw new SaveException("this version of the game does not accept it");
          }
        });
  }

  private void goOn(int slot, int mouseX, int mouseY) {

    runner.changeScene();
    events.clear();
    input.discard();
    world.mouse.x = mouseX;
    world.mouse.y = mouseY;
    languages.applySettings();
    world.listener.restored(slot == RESTART_SLOT);
    if (world.currentRoom == null) {
      rooms.enterFirst();
    }
    callbacks.onEvent(GameEvent.RESTORE_GAME, slot);
  }

  public void transfer(int from, int to, boolean keep) {
    try {
      slots.transfer(from, to, keep);
    } catch (SaveException failure) {
      log(to, failure);
    }
  }

  public void delete(int slot) {
    try {
      slots.delete(slot);
    } catch (SaveException failure) {
      log(slot, failure);
    }
  }

  private Bitmap thumbnail() {
    Bitmap frame = frameComposer.screenshot(world.options.screenshotLayers);
    int width =
        Math.max(1, Math.min(frame.width(), screen.pixels(world.variables.screenshotWidth)));
    int height =
        Math.max(1, Math.min(frame.height(), screen.pixels(world.variables.screenshotHeight)));
    return frame.resized(width, height).toBitmap();
  }

  private void report(String outcome, int slot, SaveException failure) {
    log(slot, failure);
    if (world.currentRoom != null) {
      boxes.show(
          MessageBoxes.ANY,
          MessageBoxes.ANY,
          screen.width() * 3 / 4,
          outcome + ": " + failure.getMessage() + ".");
    }
  }

  private void log(int slot, SaveException failure) {
    frontend.log(SaveSlots.fileName(slot) + ": warning: " + failure.getMessage());
  }
}
