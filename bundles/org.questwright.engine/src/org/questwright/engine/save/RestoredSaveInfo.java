package org.questwright.engine.save;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptType;
import org.questwright.engine.slots.SaveMetadata;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** What {@code validate_restored_save} is told about a saved game, and its answer. */
@ScriptType(
    value = "RestoredSaveInfo",
    help = "A saved game that validate_restored_save may refuse.",
    available = @Available(since = "3.6.2"))
@SavedType("RestoredSaveInfo")
public final class RestoredSaveInfo {
  /** The parts of AGS's saved games. */
  @ScriptEnum(
      value = "SaveComponentSelection",
      help = "The parts that AGS can leave out of a saved game. Here saves are always whole.",
      available = @Available(since = "3.6.2"))
  public static final class Parts {
    @ScriptConstant("eSaveCmp_None")
    public static final int NONE = 0;

    @ScriptConstant("eSaveCmp_Audio")
    public static final int AUDIO = 0x2;

    @ScriptConstant("eSaveCmp_Dialogs")
    public static final int DIALOGS = 0x8;

    @ScriptConstant("eSaveCmp_GUI")
    public static final int GUIS = 0x10;

    @ScriptConstant("eSaveCmp_Cursors")
    public static final int CURSORS = 0x40;

    @ScriptConstant("eSaveCmp_Views")
    public static final int VIEWS = 0x80;

    @ScriptConstant("eSaveCmp_DynamicSprites")
    public static final int DYNAMIC_SPRITES = 0x100;

    @ScriptConstant("eSaveCmp_Plugins")
    public static final int PLUGINS = 0x2000;

    private Parts() {}
  }

  @Saved("slot")
  final int slot;

  @Saved("description")
  final String description;

  @Saved("scan")
  final boolean scan;

  @Saved("saved")
  final SaveMetadata saved;

  @Saved("now")
  final SaveMetadata now;

  @Saved("cancel")
  boolean cancel;

  @Saved("retryWithout")
  int retryWithout;

  @Restores
  RestoredSaveInfo(
      int slot, String description, boolean scan, SaveMetadata saved, SaveMetadata now) {
    this.slot = slot;
    this.description = description;
    this.scan = scan;
    this.saved = saved;
    this.now = now;
  }

  @ScriptAttribute(
      help =
          "Whether to refuse the save. It starts as false, since saves outlive a game's updates.")
  public boolean isCancel() {
    return cancel;
  }

  public void setCancel(boolean value) {
    cancel = value;
  }

  @ScriptAttribute(help = "Only kept: a save goes by name, so no part of it needs to be left out.")
  @As("SaveComponentSelection")
  public int getRetryWithoutComponents() {
    return retryWithout;
  }

  public void setRetryWithoutComponents(int value) {
    retryWithout = value;
  }

  @ScriptAttribute(help = "Whether Game.ScanSaveSlots asks, so that nothing has been restored.")
  public boolean getIsPrescan() {
    return scan;
  }

  @ScriptAttribute(help = "Whether the save has more of something than the game has now.")
  public boolean getHasExtraData() {
    return saved.exceeds(now);
  }

  @ScriptAttribute(help = "Whether the game now has more of something than the save.")
  public boolean getHasMissingData() {
    return now.exceeds(saved);
  }

  @ScriptAttribute(help = "The save's slot.")
  public int getSlot() {
    return slot;
  }

  @ScriptAttribute(help = "The save's description.")
  public String getDescription() {
    return description;
  }

  @ScriptAttribute(help = "What System.Version was when it was saved.")
  public String getEngineVersion() {
    return saved.agsVersion();
  }

  @ScriptAttribute(help = "The game's setting version when it was saved.")
  public String getGameVersion() {
    return saved.gameVersion();
  }

  @ScriptAttribute(help = "The room that it was saved in, or -1 if that was before the first.")
  public int getRoom() {
    return saved.room();
  }

  @ScriptAttribute(help = "How many audio types it has, with that of voices.")
  public int getAudioClipTypeCount() {
    return saved.get(SaveMetadata.Count.AUDIO_TYPES, 0);
  }

  @ScriptAttribute(help = "How many characters it has.")
  public int getCharacterCount() {
    return saved.get(SaveMetadata.Count.CHARACTERS, 0);
  }

  @ScriptAttribute(help = "How many dialogs it has.")
  public int getDialogCount() {
    return saved.get(SaveMetadata.Count.DIALOGS, 0);
  }

  @ScriptAttribute(name = "GUICount", help = "How many GUIs it has.")
  public int getGuiCount() {
    return saved.get(SaveMetadata.Count.GUIS, 0);
  }

  @ScriptAttribute(name = "GUIControlCount", help = "How many controls each GUI has.")
  public int getControlCount(int gui) {
    return saved.get(SaveMetadata.Count.CONTROLS, gui);
  }

  @ScriptAttribute(help = "The number after that of its last inventory item.")
  public int getInventoryItemCount() {
    return saved.get(SaveMetadata.Count.ITEMS, 0);
  }

  @ScriptAttribute(help = "How many cursors it has.")
  public int getCursorCount() {
    return saved.get(SaveMetadata.Count.CURSORS, 0);
  }

  @ScriptAttribute(help = "How many views it has.")
  public int getViewCount() {
    return saved.get(SaveMetadata.Count.VIEWS, 0);
  }

  @ScriptAttribute(help = "How many loops each view has. The first view is at 0.")
  public int getViewLoopCount(int index) {
    return saved.get(SaveMetadata.Count.LOOPS, index);
  }

  @ScriptAttribute(help = "How many frames each view has. The first view is at 0.")
  public int getViewFrameCount(int index) {
    return saved.get(SaveMetadata.Count.FRAMES, index);
  }

  @ScriptAttribute(help = "4 for each variable of the global script, whatever its size.")
  public int getGlobalScriptDataSize() {
    return saved.get(SaveMetadata.Count.GLOBAL_DATA, 0);
  }

  @ScriptAttribute(help = "How many script modules it has, besides the global script.")
  public int getScriptModuleCount() {
    return saved.modules().size();
  }

  @ScriptAttribute(help = "The file name of each script module, or null past the last.")
  public @Nullable String getScriptModuleNames(int index) {
    return index >= 0 && index < saved.modules().size() ? saved.modules().get(index) : null;
  }

  @ScriptAttribute(help = "4 for each variable of each script module, whatever its size.")
  public int getScriptModuleDataSizes(int index) {
    return saved.get(SaveMetadata.Count.MODULE_DATA, index);
  }
}
