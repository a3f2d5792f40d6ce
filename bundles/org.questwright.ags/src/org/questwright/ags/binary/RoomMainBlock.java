package org.questwright.ags.binary;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Message;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.game.View;
import org.questwright.model.game.WalkBehind;
import org.questwright.model.game.WalkableArea;

/** Reads the first block of a room file, which stores most lists a property at a time. */
final class RoomMainBlock {
  private static final GameFactory MAKE = GameFactory.eINSTANCE;
  private static final int MAX_AREAS = 256;
  private static final int TINT_WITH_AMOUNT = 30;
  private static final int NO_CONTINUOUS_SCALING = -10_000;

  private static final int NOT_CLICKABLE = 0x01;
  private static final int LIT_BY_REGION = 0x08;
  private static final int SCALED_BY_AREA = 0x10;
  private static final int SOLID = 0x20;
  private static final int BACKGROUND_LOCKED = 0x01;

  private final BinaryReader in;
  private final RoomStringReader text;
  private final Room room;
  private final ThingsByNumber links;
  private final Consumer<String> leftOut;

  RoomMainBlock(
      BinaryReader in,
      RoomStringReader text,
      Room room,
      ThingsByNumber links,
      Consumer<String> leftOut) {
    this.in = in;
    this.text = text;
    this.room = room;
    this.links = links;
    this.leftOut = leftOut;
  }

  void read(RoomPictures pictures) throws InputException {
    pictures.readDepth(in);
    walkBehinds();
    hotspots();
    in.count(in.i32(), 0, "areas made of polygons");
    room.setTopEdge(in.i16());
    room.setBottomEdge(in.i16());
    room.setLeftEdge(in.i16());
    room.setRightEdge(in.i16());
    objects();
    in.skip(28L * in.i32()); // Variables of AGS 2's interaction editor.
    for (int number : upTo(in.i32(), "regions")) {
      Region region = MAKE.createRegion();
      region.setNumber(number);
      room.getRegions().add(region);
    }
    handlers(EventOrder.ROOM, List.of(room));
    handlers(EventOrder.HOTSPOT, room.getHotspots());
    handlers(EventOrder.OBJECT_OR_CHARACTER, room.getObjects());
    handlers(EventOrder.REGION, room.getRegions());
    objectDetails();
    room.setMaskScale(Math.max(1, in.count(in.i16(), 16, "pixels to a mask pixel")));
    walkableAreas();
    options();
    messages();
    in.skip(244L * in.i16()); // Animations of AGS 1.
    for (int number = 0; number < 16; number++) {
      View view = links.view(in.i16());
      if (number < room.getWalkableAreas().size()) {
        room.getWalkableAreas().get(number).setPlayerView(view);
      }
    }
    regionLight();
    pictures.readMain(in);
  }

  private void walkBehinds() throws InputException {
    for (int number : upTo(in.i16(), "walk-behinds")) {
      WalkBehind walkBehind = MAKE.createWalkBehind();
      walkBehind.setNumber(number);
      walkBehind.setBaseline(in.i16());
      room.getWalkBehinds().add(walkBehind);
    }
  }

  private void hotspots() throws InputException {
    for (int number : upTo(in.i32(), "hotspots")) {
      Hotspot hotspot = MAKE.createHotspot();
      hotspot.setNumber(number);
      hotspot.setWalkToX(in.i16());
      hotspot.setWalkToY(in.i16());
      room.getHotspots().add(hotspot);
    }
    for (Hotspot hotspot : room.getHotspots()) {
      hotspot.setDescription(text.hotspotDescription(in));
    }
    for (Hotspot hotspot : room.getHotspots()) {
      hotspot.setName(text.scriptName(in));
    }
  }

  private void objects() throws InputException {
    for (int number : upTo(in.u16(), "objects")) {
      RoomObject object = MAKE.createRoomObject();
      object.setNumber(number);
      object.setImage(in.u16());
      object.setX(in.i16());
      object.setY(in.i16());
      in.skip(2);
      object.setVisible(in.i16() != 0);
      room.getObjects().add(object);
    }
  }

  private void handlers(EventOrder events, List<? extends EObject> things) throws InputException {
    for (EObject thing : things) {
      for (int event : upTo(in.i32(), "events")) {
        events.link(thing, event, text.terminated(in), leftOut);
      }
    }
  }

  private void objectDetails() throws InputException {
    for (RoomObject object : room.getObjects()) {
      object.setBaseline(Math.max(0, in.i32()));
    }
    in.skip(4); // The room's size, which its background has too.
    for (RoomObject object : room.getObjects()) {
      int flags = in.u16();
      object.setClickable((flags & NOT_CLICKABLE) == 0);
      object.setLitByRegion((flags & LIT_BY_REGION) != 0);
      object.setSolid((flags & SOLID) != 0);
      object.setScaledByArea((flags & SCALED_BY_AREA) != 0);
    }
  }

  private void walkableAreas() throws InputException {
    List<WalkableArea> areas = room.getWalkableAreas();
    for (int number : upTo(in.i32(), "walkable areas")) {
      WalkableArea area = MAKE.createWalkableArea();
      area.setNumber(number);
      area.setFarScale(100 + in.i16());
      areas.add(area);
    }
    in.skip(2L * areas.size()); // The views, which come again later.
    for (WalkableArea area : areas) {
      int near = in.i16();
      area.setNearScale(near == NO_CONTINUOUS_SCALING ? area.getFarScale() : 100 + near);
    }
    in.skip(4L * areas.size()); // Top and bottom, which the mask has too.
  }

  private void options() throws InputException {
    in.skip(11); // A password that no editor asks for any more.
    room.setMusic(links.music(in.u8()));
    room.setSaveAllowed(in.u8() == 0);
    room.setShowPlayer(in.u8() == 0);
    room.setPlayerView(links.view(in.u8()));
    room.setMusicVolume(in.i8());
    room.setBackgroundAnimated((in.u8() & BACKGROUND_LOCKED) == 0);
    in.skip(4);
  }

  private void messages() throws InputException {
    int[] numbers = upTo(in.i16(), "messages");
    in.skip(4); // The game's number.
    for (int number : numbers) {
      Message message = MAKE.createMessage();
      message.setNumber(number);
      message.setSpeaker(links.character(in.u8() - 1));
      int flags = in.u8();
      message.setShowNext((flags & 1) != 0);
      message.setTimed((flags & 2) != 0);
      room.getMessages().add(message);
    }
    for (Message message : room.getMessages()) {
      message.setText(text.message(in));
    }
  }

  /** One field is the light level or, in a tinted region, a part of the tint. */
  private void regionLight() throws InputException {
    for (Region region : room.getRegions()) {
      region.setLightLevel(in.i16());
    }
    for (Region region : room.getRegions()) {
      int tint = in.i32();
      int amount = tint >>> 24;
      if (text.version() < TINT_WITH_AMOUNT) {
        amount = tint >= 0 ? 0 : region.getLightLevel() > 0 ? region.getLightLevel() : 50;
      }
      if (amount > 0) {
        region.setTintRed(tint & 0xFF);
        region.setTintGreen(tint >> 8 & 0xFF);
        region.setTintBlue(tint >> 16 & 0xFF);
        region.setTintAmount(amount);
        if (text.version()
            >= TINT_WITH_AMOUNT) { // The editor stores 2.5 times the percentage, rounded down.
          region.setTintLuminance(Math.max(0, Math.min(100, (region.getLightLevel() * 2 + 2) / 5)));
        }
        region.setLightLevel(0);
      }
    }
  }

  private int[] upTo(int count, String things) throws InputException {
    return IntStream.range(0, in.count(count, MAX_AREAS, things)).toArray();
  }
}
