package org.questwright.edit.property;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Customisable;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.InventoryItem;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.PropertyValue;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;

/** A property that the author has defined. A thing stores only a value that is not the default. */
record CustomProperty(Customisable owner, PropertyDefinition definition) implements Property {
  @Override
  public String label() {
    return definition.getName();
  }

  @Override
  public String help() {
    return definition.getSummary();
  }

  @Override
  public Type type() {
    return switch (definition.getType()) {
      case BOOLEAN -> Type.TRUTH;
      case NUMBER -> Type.NUMBER;
      case TEXT -> Type.TEXT;
    };
  }

  @Override
  public Object value() {
    return valueOf(stored().map(PropertyValue::getValue).orElse(definition.getDefaultValue()));
  }

  @Override
  public void set(Draft draft, Object value) throws InputException {
    draft.edit(
        "Set " + label(),
        () -> {
          if (value.equals(valueOf(definition.getDefaultValue()))) {
            stored().ifPresent(EcoreUtil::remove);
            return;
          }
          PropertyValue held = stored().orElseGet(GameFactory.eINSTANCE::createPropertyValue);
          if (held.eContainer() == null) {
            held.setName(definition.getName());
            owner.getProperties().add(held);
          }
          held.setValue(value instanceof Boolean truth ? truth ? "1" : "0" : value.toString());
        });
  }

  boolean applies() {
    return owner instanceof GameCharacter && definition.isForCharacters()
        || owner instanceof InventoryItem && definition.isForInventory()
        || owner instanceof Room && definition.isForRooms()
        || owner instanceof RoomObject && definition.isForObjects()
        || owner instanceof Hotspot && definition.isForHotspots();
  }

  private Object valueOf(String text) {
    int number = text.strip().matches("-?\\d{1,9}") ? Integer.parseInt(text.strip()) : 0;
    return type() == Type.TEXT
        ? text
        : type() == Type.TRUTH ? (Object) (number != 0) : (Object) number;
  }

  private Optional<PropertyValue> stored() {
    return owner.getProperties().stream()
        .filter(value -> value.getName().equalsIgnoreCase(definition.getName()))
        .findFirst();
  }
}
