package org.questwright.ags.convert;

import org.questwright.ags.binary.Events;
import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.InventoryItem;

/** Converts the inventory items. */
final class InventoryImport {
  private InventoryImport() {}

  static void run(Conversion conversion) throws InputException {
    for (Filing filing :
        conversion.filed("InventoryItems", "InventoryItem", FolderKind.INVENTORY)) {
      Element xml = filing.element();
      InventoryItem item = Conversion.MAKE.createInventoryItem();
      item.setNumber(xml.number("ID"));
      item.setName(xml.text("Name"));
      item.setDescription(xml.text("Description"));
      item.setFolder(filing.path());
      item.setImage(xml.number("Image"));
      item.setCursorImage(xml.number("CursorImage", item.getImage()));
      item.setHotspotX(xml.number("HotspotX"));
      item.setHotspotY(xml.number("HotspotY"));
      item.setStartsWithPlayer(xml.flag("PlayerStartsWithItem"));
      item.setHandlerScript(Conversion.handlerScript(xml.child("Interactions")));
      PropertyImport.valuesAndHandlers(conversion, xml, item, Events.INVENTORY_ITEM);
      conversion.game().getInventoryItems().add(item);
    }
  }
}
