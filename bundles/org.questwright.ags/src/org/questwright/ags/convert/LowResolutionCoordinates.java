package org.questwright.ags.convert;

import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Room;

/**
 * Scales up the positions of a high-resolution game from before AGS 3.0.3, which stored them as if
 * it were 320 pixels wide.
 */
final class LowResolutionCoordinates {
  private static final int NATIVE_ROOMS = 29;

  private static final Set<EAttribute> POSITIONS =
      Set.of(
          Literals.GAME_CHARACTER__X,
          Literals.GAME_CHARACTER__Y,
          Literals.CURSOR__HOTSPOT_X,
          Literals.CURSOR__HOTSPOT_Y,
          Literals.INVENTORY_ITEM__HOTSPOT_X,
          Literals.INVENTORY_ITEM__HOTSPOT_Y,
          Literals.PANEL__X,
          Literals.PANEL__Y,
          Literals.PANEL__WIDTH,
          Literals.PANEL__HEIGHT,
          Literals.CONTROL__X,
          Literals.CONTROL__Y,
          Literals.CONTROL__WIDTH,
          Literals.CONTROL__HEIGHT,
          Literals.INVENTORY_WINDOW__ITEM_WIDTH,
          Literals.INVENTORY_WINDOW__ITEM_HEIGHT,
          Literals.ROOM__LEFT_EDGE,
          Literals.ROOM__RIGHT_EDGE,
          Literals.ROOM__TOP_EDGE,
          Literals.ROOM__BOTTOM_EDGE,
          Literals.ROOM_OBJECT__X,
          Literals.ROOM_OBJECT__Y,
          Literals.ROOM_OBJECT__BASELINE,
          Literals.HOTSPOT__WALK_TO_X,
          Literals.HOTSPOT__WALK_TO_Y,
          Literals.WALK_BEHIND__BASELINE);

  private LowResolutionCoordinates() {}

  /**
   * Scales the game's own positions. Call it before any room is added, since each room file has a
   * version of its own.
   */
  static void upgradeGame(ImportContext context) {
    if (context.isHighResolution() && context.document().revision() == 0) {
      twice(context.game());
    }
  }

  static void upgradeRoom(ImportContext context, Room room, int fileVersion) {
    if (context.isHighResolution() && fileVersion < NATIVE_ROOMS) {
      twice(room);
    }
  }

  private static void twice(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (POSITIONS.contains(attribute)) {
        object.eSet(attribute, 2 * (Integer) object.eGet(attribute));
      }
    }
    object.eContents().forEach(LowResolutionCoordinates::twice);
  }
}
