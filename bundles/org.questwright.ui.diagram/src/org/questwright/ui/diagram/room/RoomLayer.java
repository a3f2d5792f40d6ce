package org.questwright.ui.diagram.room;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.edit.room.AreaEdits;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Message;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.project.MaskKind;
import org.questwright.ui.Icon;

/** The layers of the room editor, from front to back. */
enum RoomLayer {
  CHARACTERS("Characters", Icon.CHARACTER),
  OBJECTS("Objects", Icon.OBJECT),
  HOTSPOTS("Hotspots", Icon.HOTSPOT),
  WALKABLE_AREAS("Walkable Areas", Icon.WALKABLE),
  WALK_BEHINDS("Walk-behinds", Icon.WALK_BEHIND),
  REGIONS("Regions", Icon.REGION),
  EDGES("Edges", Icon.EDGES),
  MESSAGES("Messages", Icon.MESSAGE);

  final String title;
  final Icon icon;

  RoomLayer(String title, Icon icon) {
    this.title = title;
    this.icon = icon;
  }

  static RoomLayer of(MaskKind kind) {
    return valueOf(kind.name());
  }

  /** Returns the layer that lists a thing, or the layer itself. */
  static Optional<RoomLayer> of(@Nullable Object row) {
    if (row instanceof RoomLayer layer) {
      return Optional.of(layer);
    }
    if (row instanceof GameCharacter || row instanceof RoomObject || row instanceof Message) {
      return Optional.of(
          row instanceof GameCharacter
              ? CHARACTERS
              : row instanceof RoomObject ? OBJECTS : MESSAGES);
    }
    return row instanceof EObject thing
        ? AreaEdits.kindOf(thing).map(RoomLayer::of)
        : Optional.empty();
  }

  Optional<MaskKind> mask() {
    return Stream.of(MaskKind.values()).filter(kind -> of(kind) == this).findFirst();
  }

  List<? extends EObject> things(Game game, Room room) {
    return switch (this) {
      case CHARACTERS ->
          game.getCharacters().stream()
              .filter(character -> character.getRoom() == room.getNumber())
              .toList();
      case OBJECTS -> room.getObjects();
      case HOTSPOTS, WALKABLE_AREAS, WALK_BEHINDS, REGIONS ->
          ThingLists.of(room, AreaEdits.list(mask().orElseThrow()));
      case EDGES -> List.of();
      case MESSAGES -> room.getMessages();
    };
  }
}
