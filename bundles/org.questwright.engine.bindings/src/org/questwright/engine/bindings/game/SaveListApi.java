package org.questwright.engine.bindings.game;

import java.util.Arrays;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.bindings.system.ClockApi;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.save.SaveCheck;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.script.runtime.values.ScriptDateTime;

/** Implements the members of the script type {@code Game} that list saved games. */
@ScriptApi("Game")
public final class SaveListApi {

  private final SaveSlots slots;
  private final SaveCheck check;
  private final ClockApi clock;
  private final ScriptRunner runner;
  private final Callbacks callbacks;

  public SaveListApi(
      SaveSlots slots, SaveCheck check, ClockApi clock, ScriptRunner runner, Callbacks callbacks) {
    this.slots = slots;
    this.check = check;
    this.clock = clock;
    this.runner = runner;
    this.callbacks = callbacks;
  }

  @ScriptFunction(
      help = "Returns when a slot was saved. All of its parts are 0 if it is empty.",
      available = @Available(since = "3.6.2"))
  public ScriptDateTime getSaveSlotTime(int saveSlot) {
    return slots.timeOf(saveSlot).map(clock::at).orElseGet(ScriptDateTime::none);
  }

  @ScriptFunction(
      help = "Returns the slots of a range that hold saved games.",
      available = @Available(since = "3.6.2"))
  public int[] getSaveSlots(
      int firstSlot,
      int lastSlot,
      @As("SaveGameSortStyle") @Default("eSaveGameSort_None") int sortStyle,
      @As("SortDirection") @Default("eSortNoDirection") int direction) {
    return slots.list(firstSlot, lastSlot, sortStyle, direction).stream()
        .mapToInt(SaveSlots.Slot::number)
        .toArray();
  }

  @ScriptFunction(
      help =
          "Once the script has finished, fills an array with the slots that validate_restored_save"
              + " accepts and then with -1, and sends eEventSavesScanComplete.",
      available = @Available(since = "3.6.2"))
  public void scanSaveSlots(
      int[] validSlots,
      int firstSlot,
      int lastSlot,
      @As("SaveGameSortStyle") @Default("eSaveGameSort_None") int sortStyle,
      @As("SortDirection") @Default("eSortNoDirection") int direction,
      @Default("0") int data) {
    runner.afterScript(
        () -> {
          int[] found =
              Arrays.stream(getSaveSlots(firstSlot, lastSlot, sortStyle, direction))
                  .filter(check::passesScan)
                  .limit(validSlots.length)
                  .toArray();
          Arrays.setAll(validSlots, index -> index < found.length ? found[index] : -1);
          callbacks.onEvent(GameEvent.SAVES_SCANNED, data);
        });
  }
}
