package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.InventoryItem;

/** An inventory item. */
@ScriptType(value = "InventoryItem", help = "A thing that characters can carry.")
public final class ItemState {
  public final InventoryItem definition;
  public String name;
  public int image;
  public int cursorImage;
  public int hotspotX;
  public int hotspotY;

  public ItemState(InventoryItem definition) {
    this.definition = definition;
    name = definition.getDescription();
    image = definition.getImage();
    cursorImage = definition.getCursorImage();
    hotspotX = definition.getHotspotX();
    hotspotY = definition.getHotspotY();
  }
}
