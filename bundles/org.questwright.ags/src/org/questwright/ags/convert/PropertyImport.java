package org.questwright.ags.convert;

import java.util.Map;
import java.util.function.Consumer;
import org.questwright.ags.binary.EventOrder;
import org.questwright.ags.source.AgfElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Interactive;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.PropertyType;
import org.questwright.model.game.PropertyValue;

/** Converts custom properties, and the event links that Game.agf stores beside them. */
final class PropertyImport {
  private PropertyImport() {}

  static void definitions(ImportContext context) throws InputException {
    for (AgfElement xml : context.section("PropertyDefinitions").children()) {
      PropertyDefinition definition = ImportContext.MAKE.createPropertyDefinition();
      definition.setName(xml.text("Name"));
      definition.setSummary(xml.text("Description"));
      definition.setDefaultValue(xml.text("DefaultValue"));
      definition.setType(
          xml.choice(
              "Type",
              PropertyType.BOOLEAN,
              Map.of(
                  "Boolean", PropertyType.BOOLEAN,
                  "Number", PropertyType.NUMBER,
                  "Text", PropertyType.TEXT)));
      definition.setForCharacters(xml.flag("AppliesToCharacters", true));
      definition.setForInventory(xml.flag("AppliesToInvItems", true));
      definition.setForRooms(xml.flag("AppliesToRooms", true));
      definition.setForObjects(xml.flag("AppliesToObjects", true));
      definition.setForHotspots(xml.flag("AppliesToHotspots", true));
      context.game().getPropertyDefinitions().add(definition);
    }
  }

  static void valuesAndHandlers(
      ImportContext context, AgfElement xml, Interactive thing, EventOrder events)
      throws InputException {
    for (AgfElement stored : xml.child("Properties").children("CustomProperty")) {
      PropertyValue value = ImportContext.MAKE.createPropertyValue();
      value.setName(stored.text("Name"));
      value.setValue(stored.text("Value"));
      thing.getProperties().add(value);
    }
    for (AgfElement event : xml.child("Interactions").children("Event")) {
      Consumer<String> leftOut = what -> context.reportLeftOut(event.location(), what);
      events.link(thing, event.number("Index"), event.text(), leftOut);
    }
  }
}
