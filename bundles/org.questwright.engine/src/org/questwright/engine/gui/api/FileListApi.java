package org.questwright.engine.gui.api;

import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.files.GameFiles;
import org.questwright.engine.save.SaveSlots;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.World;

/** The members of {@code ListBox} that list files and saved games. */
@ScriptApi("ListBox")
public final class FileListApi {
  /** From this many saved games on, scripts are told to have the player replace one. */
  private static final int FULL = 50;

  private final World world;
  private final GameFiles files;
  private final SaveSlots slots;

  public FileListApi(World world, GameFiles files, SaveSlots slots) {
    this.world = world;
    this.files = files;
    this.slots = slots;
  }

  @ScriptFunction(
      help = "Fills the list with the names of the files that fit a pattern with * and ?.")
  public void fillDirList(@This ListBoxState list, String pattern) {
    list.clear();
    files.matching(pattern).forEach(name -> list.insert(list.items.size(), name, -1));
  }

  @ScriptFunction(
      help =
          "Fills the list with the saved games in slots 0 to 99, newest first. Returns 1 if there"
              + " are 50 or more.")
  public int fillSaveGameList(@This ListBoxState list) {
    list.clear();
    slots.list().forEach(slot -> list.insert(list.items.size(), slot.description(), slot.number()));
    world.listedSaveSlots.clear();
    world.listedSaveSlots.addAll(list.saveSlots);
    return list.items.size() >= FULL ? 1 : 0;
  }
}
