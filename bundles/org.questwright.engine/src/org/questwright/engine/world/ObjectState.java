package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.RoomObject;

/** An object of one room. Its position is its bottom left corner. */
public final class ObjectState extends Actor {
  public final RoomObject definition;
  public int image;

  /** The name that a script gave it. */
  public @Nullable String name;

  ObjectState(RoomObject definition, Screen screen) {
    this.definition = definition;
    image = definition.getImage();
    x = screen.units(definition.getX());
    y = screen.units(definition.getY());
    baseline = screen.units(definition.getBaseline());
    visible = definition.isVisible();
    clickable = definition.isClickable();
    scaledByArea = definition.isScaledByArea();
    litByRegion = definition.isLitByRegion();
    solid = definition.isSolid();
    transparency = definition.getTransparency();
    blockAs(definition, screen::units);
  }
}
