package org.questwright.gameplay;

import java.util.List;
import org.questwright.model.game.Customisable;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Loop;
import org.questwright.model.game.Message;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.PropertyType;
import org.questwright.model.game.PropertyValue;
import org.questwright.model.game.Room;
import org.questwright.model.game.WalkBehind;
import org.questwright.model.project.MaskKind;

/** What the script cases have on top of a plain {@link TestGame}. */
final class Furnishings {
  private Furnishings() {}

  /**
   * Adds the properties Weight and Smell, messages 0 and 500, a second background for room 2, room
   * 3 of 640x400, room 301, a walk-to point for hDoor, a walk-behind from 20,160 to 40,180, and the
   * view CHAIN whose loop 0 runs on.
   */
  static TestGame add(TestGame test) {
    Room room = test.room(1);
    define(test, "Weight", PropertyType.NUMBER, "7");
    define(test, "Smell", PropertyType.TEXT, "none");
    Hotspot door = room.getHotspots().get(0);
    for (Customisable thing :
        List.<Customisable>of(
            room, door, room.getObjects().get(0), test.game.getCharacters().get(1))) {
      set(thing, "Weight", "80");
      set(thing, "Smell", "tar");
    }
    WalkBehind wall = TestGame.MAKE.createWalkBehind();
    wall.setNumber(1);
    wall.setBaseline(180);
    room.getWalkBehinds().add(wall);
    test.mask(1, MaskKind.WALK_BEHINDS, 1, 20, 160, 20, 20);
    door.setWalkToX(160);
    door.setWalkToY(110);
    room.getMessages().add(message(0, "I have @IN1@ keys."));
    test.game.getMessages().add(message(500, "Level @GI3@"));
    test.background(2, 1, TestGame.plain(320, 200, 0x405060));
    test.addRoom(3, 640, 400);
    test.addRoom(301, 320, 200);
    Loop first = test.addView("Chain", 2, 2, 3).getLoops().get(0);
    first.setRunNext(true);
    first.getFrames().get(1).setFlipped(true);
    first.getFrames().get(1).setDelay(2);
    return TestGuis.add(test);
  }

  static Message message(int number, String text) {
    Message message = TestGame.MAKE.createMessage();
    message.setNumber(number);
    message.setText(text);
    return message;
  }

  private static void define(TestGame test, String name, PropertyType type, String fallback) {
    PropertyDefinition definition = TestGame.MAKE.createPropertyDefinition();
    definition.setName(name);
    definition.setType(type);
    definition.setDefaultValue(fallback);
    test.game.getPropertyDefinitions().add(definition);
  }

  private static void set(Customisable thing, String name, String text) {
    PropertyValue value = TestGame.MAKE.createPropertyValue();
    value.setName(name);
    value.setValue(text);
    thing.getProperties().add(value);
  }
}
