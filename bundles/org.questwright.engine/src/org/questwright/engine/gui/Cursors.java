package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Button;
import org.questwright.model.game.ClickAction;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Chooses the cursor mode, and keeps the inventory cursor in step with the active item. */
public final class Cursors {
  private final World world;
  private final ThingIndex thingIndex;
  private final Sprites sprites;

  private final ScriptWarnings warnings;
  private final boolean centersItems;

  private final Compatibility compatibility;

  Cursors(Guis.Parts parts) {
    world = parts.world();
    thingIndex = parts.things();
    sprites = parts.sprites();
    warnings = parts.warnings();
    compatibility = new Compatibility(parts.game());
    centersItems = parts.game().getSettings().isCenterItemCursors();
  }

  int mode() {
    return world.mouse.mode;
  }

  /** Changes the mode. For one that cannot be used, the next that can is taken, if there is any. */
  public void setMode(int mode) {
    CursorState cursor = thingIndex.cursors.get(mode);
    if (!cursor.enabled) {
      selectFrom(mode, 1);
    } else if (mode == CursorState.USE_INVENTORY && activeItem() == null) {
      selectFrom(0, 1);
    } else {
      use(mode);
    }
  }

  /** Shows a mode's picture, without changing the mode. AGS accepts any number. */
  public void show(int mode) {
    if (thingIndex.cursors.find(mode) != null) {
      world.mouse.shownMode = mode;
    }
  }

  /** Changes to the next mode that the player may cycle to, or with -1 to the one before. */
  public void cycle(int step) {
    selectFrom(mode() + step, step);
  }

  /** Allows or forbids a mode, along with the buttons that choose it. AGS accepts any number. */
  public void setEnabled(int mode, boolean enabled) {
    CursorState cursor = thingIndex.cursors.find(mode);
    if (cursor == null) {
      return;
    }
    cursor.enabled = enabled;
    for (GuiState gui : world.guis) {
      for (ControlState control : gui.controls) {
        if (control.definition instanceof Button button
            && button.getClickAction() == ClickAction.SET_CURSOR_MODE
            && button.getCursorMode() == cursor.definition) {
          control.enabled = enabled;
        }
      }
    }
    if (!enabled && mode == mode()) {
      selectFrom(mode, 1);
    }
  }

  /** Puts an item that a character has in its hand, or empties the hand. */
  public void setActiveItem(CharacterState character, @Nullable ItemState item) {
    if (item != null && !character.inventory.contains(item)) {
      String fault =
          character.label() + " does not have inventory item " + item.definition.getNumber();
      if (!compatibility.has(Quirk.TOLERATES_MISSING_ACTIVE_ITEM)) {
        throw new ScriptError(fault);
      }
      warnings.warn(fault);
      return;
    }
    character.activeItem = item;
    if (character != world.player) {
      return;
    }
    if (item != null) {
      pictureActiveItem();
      setMode(CursorState.USE_INVENTORY);
    } else if (mode() == CursorState.USE_INVENTORY) {
      setMode(CursorState.WALK);
    }
  }

  /** Empties a character's hand, if it held an item that it has no more of. */
  public void itemLost(CharacterState character, ItemState item) {
    if (character.activeItem == item && !character.inventory.contains(item)) {
      setActiveItem(character, null);
    }
  }

  public void setItemCursor(ItemState item, int image) {
    item.cursorImage = image;
    refreshItem();
  }

  /** Shows a change to the picture or the hotspot of the active item. */
  public void refreshItem() {
    if (world.mouse.shownMode == CursorState.USE_INVENTORY) {
      pictureActiveItem();
    }
  }

  void saveMode(@Nullable Object over) {
    MouseState mouse = world.mouse;
    if (!mouse.modeSaved || mouse.savedOver != over) {
      mouse.modeSaved = true;
      mouse.savedOver = over;
      mouse.savedMode = mouse.mode;
      mouse.savedShownMode = mouse.shownMode;
    }
  }

  void restoreMode() {
    MouseState mouse = world.mouse;
    mouse.modeSaved = false;
    mouse.savedOver = null;
    setMode(mouse.savedMode);
    if (mouse.mode == mouse.savedMode) {
      mouse.shownMode = mouse.savedShownMode;
    }
  }

  private void selectFrom(int first, int step) {
    int limit = thingIndex.cursors.limit();
    for (int i = 0; i < limit; i++) {
      int mode = Math.floorMod(first + i * step, limit);
      CursorState cursor = thingIndex.cursors.find(mode);
      if (cursor != null
          && cursor.enabled
          && (mode == CursorState.USE_INVENTORY
              ? activeItem() != null
              : cursor.definition.isStandardMode())) {
        use(mode);
        return;
      }
    }
  }

  private void use(int mode) {
    if (mode == CursorState.USE_INVENTORY) {
      pictureActiveItem();
    }
    world.mouse.mode = mode;
    world.mouse.shownMode = mode;
  }

  /** An item without a hotspot of its own points with its middle. */
  private void pictureActiveItem() {
    ItemState item = activeItem();
    CursorState cursor = thingIndex.cursors.find(CursorState.USE_INVENTORY);
    if (item != null && cursor != null && world.options.inventoryCursors) {
      boolean own = !centersItems || item.hotspotX > 0 || item.hotspotY > 0;
      cursor.image = item.cursorImage == 0 ? item.image : item.cursorImage;
      cursor.hotspotX = own ? item.hotspotX : sprites.width(cursor.image) / 2;
      cursor.hotspotY = own ? item.hotspotY : sprites.height(cursor.image) / 2;
    }
  }

  private @Nullable ItemState activeItem() {
    CharacterState player = world.player;
    return player == null ? null : player.activeItem;
  }
}
