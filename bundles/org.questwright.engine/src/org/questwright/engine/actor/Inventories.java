package org.questwright.engine.actor;

import java.util.Collections;
import java.util.List;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.values.Require;

/** Gives items to characters and takes them away. */
public final class Inventories {
  private static final int MAX_QUANTITY = 32_000;

  private final World world;
  private final Callbacks callbacks;
  private final Guis guis;

  public Inventories(World world, Callbacks callbacks, Guis guis) {
    this.world = world;
    this.callbacks = callbacks;
    this.guis = guis;
  }

  /** Adds an item at a place of the inventory, or at its end if there is no such place. */
  public void add(CharacterState character, ItemState item, int index) {
    List<ItemState> items = character.inventory;
    boolean placed =
        index >= 0
            && index < items.size()
            && (world.options.repeatInventoryItems || !items.contains(item));
    items.add(placed ? position(items, index) : items.size(), item);
    report(character, GameEvent.ADD_INVENTORY, item);
  }

  public void lose(CharacterState character, ItemState item) {
    remove(character, item);
    report(character, GameEvent.LOSE_INVENTORY, item);
  }

  /** Sets how many of an item a character has, without an event. */
  public void setQuantity(CharacterState character, ItemState item, int quantity) {
    int surplus =
        Collections.frequency(character.inventory, item)
            - Require.range("the quantity", quantity, 0, MAX_QUANTITY);
    character.inventory.addAll(Collections.nCopies(Math.max(0, -surplus), item));
    for (int i = 0; i < surplus; i++) {
      remove(character, item);
    }
  }

  /** Returns what inventory windows show of a character's items. */
  public List<ItemState> shown(CharacterState character) {
    return world.options.repeatInventoryItems
        ? character.inventory
        : character.inventory.stream().distinct().toList();
  }

  private void remove(CharacterState character, ItemState item) {
    int index =
        world.options.repeatInventoryItems
            ? character.inventory.indexOf(item)
            : character.inventory.lastIndexOf(item);
    if (index >= 0) {
      character.inventory.remove(index);
    }
    if (!character.inventory.contains(item)) {
      guis.cursors.itemLost(character, item);
    }
  }

  /** Finds a place that is counted as inventory windows count, where repeats may not show. */
  private int position(List<ItemState> items, int index) {
    if (world.options.repeatInventoryItems) {
      return index;
    }
    List<ItemState> shown = items.stream().distinct().toList();
    return index < shown.size() ? items.indexOf(shown.get(index)) : items.size();
  }

  private void report(CharacterState character, int event, ItemState item) {
    if (character == world.player) {
      callbacks.onEvent(event, item.definition.getNumber());
    }
  }
}
