package org.questwright.ags.binary;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.game.GamePackage.Literals;

/**
 * The order of the events of each kind of thing in AGS's files, which store event handlers as a
 * plain list.
 */
public enum EventOrder {
  ROOM(
      Literals.ROOM__ON_LEAVE_LEFT,
      Literals.ROOM__ON_LEAVE_RIGHT,
      Literals.ROOM__ON_LEAVE_BOTTOM,
      Literals.ROOM__ON_LEAVE_TOP,
      Literals.ROOM__ON_FIRST_LOAD,
      Literals.ROOM__ON_LOAD,
      Literals.ROOM__ON_TICK,
      Literals.ROOM__ON_AFTER_FADE_IN,
      Literals.ROOM__ON_LEAVE,
      Literals.ROOM__ON_UNLOAD),
  OBJECT_OR_CHARACTER(
      Literals.INTERACTIVE__ON_LOOK,
      Literals.INTERACTIVE__ON_INTERACT,
      Literals.INTERACTIVE__ON_TALK,
      Literals.INTERACTIVE__ON_USE_INVENTORY,
      Literals.SCENERY__ON_ANY_CLICK,
      Literals.SCENERY__ON_PICK_UP,
      Literals.SCENERY__ON_MODE8,
      Literals.SCENERY__ON_MODE9),
  HOTSPOT(
      Literals.HOTSPOT__ON_STAND,
      Literals.INTERACTIVE__ON_LOOK,
      Literals.INTERACTIVE__ON_INTERACT,
      Literals.INTERACTIVE__ON_USE_INVENTORY,
      Literals.INTERACTIVE__ON_TALK,
      Literals.SCENERY__ON_ANY_CLICK,
      Literals.HOTSPOT__ON_MOUSE_OVER,
      Literals.SCENERY__ON_PICK_UP,
      Literals.SCENERY__ON_MODE8,
      Literals.SCENERY__ON_MODE9),
  REGION(Literals.REGION__ON_STAND, Literals.REGION__ON_WALK_ONTO, Literals.REGION__ON_WALK_OFF),
  INVENTORY_ITEM(
      Literals.INTERACTIVE__ON_LOOK,
      Literals.INTERACTIVE__ON_INTERACT,
      Literals.INTERACTIVE__ON_TALK,
      Literals.INTERACTIVE__ON_USE_INVENTORY,
      Literals.INVENTORY_ITEM__ON_OTHER_CLICK);

  private final List<EAttribute> order;

  EventOrder(EAttribute... order) {
    this.order = List.of(order);
  }

  /** Links a handler, or reports that the model has no such event. */
  public void link(EObject thing, int event, String handler, Consumer<String> leftOut) {
    if (event >= 0 && event < order.size()) {
      thing.eSet(order.get(event), handler.strip());
    } else if (!handler.isBlank()) {
      leftOut.accept("the link to the event handler " + handler);
    }
  }
}
