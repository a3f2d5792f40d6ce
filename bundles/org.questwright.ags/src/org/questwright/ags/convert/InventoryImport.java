package org.questwright.ags.convert;

import org.questwright.ags.binary.EventOrder;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.InventoryItem;

/** Converts the inventory items of an AGS project. */
final class InventoryImport {
  private InventoryImport() {}

  static void run(ImportContext context) throws InputException {
    for (FiledElement filed :
        context.filed("InventoryItems", "InventoryItem", FolderKind.INVENTORY)) {
      AgfElement xml = filed.element();
      InventoryItem item = ImportContext.MAKE.createInventoryItem();
      item.setNumber(xml.number("ID"));
      item.setName(xml.text("Name"));
      item.setDescription(xml.text("Description"));
      item.setFolder(filed.path());
      item.setImage(xml.number("Image"));
      item.setCursorImage(xml.number("CursorImage", item.getImage()));
      item.setHotspotX(xml.number("HotspotX"));
      item.setHotspotY(xml.number("HotspotY"));
      item.setStartsWithPlayer(xml.flag("PlayerStartsWithItem"));
      item.setHandlerScript(ImportContext.handlerScript(xml.child("Interactions")));
      PropertyImport.valuesAndHandlers(context, xml, item, EventOrder.INVENTORY_ITEM);
      context.game().getInventoryItems().add(item);
    }
  }
}
