package org.questwright.engine.bindings.gui;

import java.util.Arrays;
import java.util.List;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.bindings.file.FolderApi;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.values.SortOrders;

/** Implements the members of the script type {@code ListBox} that list files and saved games. */
@ScriptApi("ListBox")
public final class FileListApi {
  /** From this many saved games on, scripts are told to have the player replace one. */
  private static final int FULL = 50;

  private final World world;
  private final FolderApi files;
  private final SaveSlots slots;

  public FileListApi(World world, FolderApi files, SaveSlots slots) {
    this.world = world;
    this.files = files;
    this.slots = slots;
  }

  @ScriptFunction(
      help = "Fills the list with the names of the files that fit a pattern with * and ?.",
      available = @Available(until = "3.6.2"))
  public void fillDirList(@This ListBoxState list, String pattern) {
    fillDirList(list, pattern, FolderApi.Sort.NAME, SortOrders.Direction.ASCENDING);
  }

  @ScriptFunction(
      help = "Fills the list with the names of the files that fit a pattern with * and ?.",
      available = @Available(since = "3.6.2"))
  public void fillDirList(
      @This ListBoxState list,
      String pattern,
      @As("FileSortStyle") @Default("eFileSort_Name") int sortStyle,
      @As("SortDirection") @Default("eSortAscending") int direction) {
    list.clear();
    for (String name : files.getFiles(pattern, sortStyle, direction)) {
      list.insert(list.items.size(), name, -1);
    }
  }

  @ScriptFunction(
      help =
          "Fills the list with the saved games in slots 0 to 99, newest first. Returns 1 if there"
              + " are 50 or more.",
      available = @Available(until = "3.6.2"))
  public int fillSaveGameList(@This ListBoxState list) {
    fill(list, slots.list());
    return list.items.size() >= FULL ? 1 : 0;
  }

  @ScriptFunction(
      help =
          "Fills the list with the saved games of a range of slots, and tells whether all are"
              + " taken.",
      available = @Available(since = "3.6.2"))
  public boolean fillSaveGameList(
      @This ListBoxState list,
      @Default("0") int firstSlot,
      @Default("99") int lastSlot,
      @As("SaveGameSortStyle") @Default("eSaveGameSort_Time") int sortStyle,
      @As("SortDirection") @Default("eSortDescending") int direction) {
    fill(list, slots.list(firstSlot, lastSlot, sortStyle, direction));
    return firstSlot <= lastSlot
        && list.items.size() > Math.min(lastSlot, SaveSlots.LAST) - Math.max(firstSlot, 0);
  }

  @ScriptFunction(
      help = "Fills the list with the saved games in some slots, leaving out the empty ones.",
      available = @Available(since = "3.6.2"))
  public void fillSaveGameSlots(
      @This ListBoxState list,
      int[] saveSlots,
      @As("SaveGameSortStyle") @Default("eSaveGameSort_None") int sortStyle,
      @As("SortDirection") @Default("eSortNoDirection") int direction) {
    fill(list, slots.list(Arrays.stream(saveSlots).boxed().toList(), sortStyle, direction));
  }

  private void fill(ListBoxState list, List<SaveSlots.Slot> saves) {
    list.clear();
    saves.forEach(slot -> list.insert(list.items.size(), slot.description(), slot.number()));
    world.listedSaveSlots.clear();
    world.listedSaveSlots.addAll(list.saveSlots);
  }
}
