package org.questwright.engine.loop;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.gui.GuiHost;
import org.questwright.engine.room.CustomProperties;
import org.questwright.engine.room.HitTester;
import org.questwright.engine.room.Interactions;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.Screen;

/** Answers what the GUIs ask about the room and about inventory items. */
public final class RoomForGuis implements GuiHost {
  private final Screen screen;
  private final HitTester hitTester;
  private final Interactions interactions;
  private final CustomProperties properties;

  public RoomForGuis(
      Screen screen, HitTester hitTester, Interactions interactions, CustomProperties properties) {
    this.screen = screen;
    this.hitTester = hitTester;
    this.interactions = interactions;
    this.properties = properties;
  }

  @Override
  public String roomLocationName(int x, int y) {
    return hitTester.nameOf(roomThingAt(x, y));
  }

  @Override
  public @Nullable Clickable roomThingAt(int x, int y) {
    return hitTester.spotAt(screen.units(x), screen.units(y));
  }

  @Override
  public void runItemEvent(ItemState item, int mode) {
    interactions.run(item, mode);
  }

  @Override
  public boolean hasItemEvent(ItemState item, int mode) {
    return interactions.isAvailable(item, mode);
  }

  @Override
  public int property(ItemState item, String name) {
    return properties.number(item.definition, name);
  }

  @Override
  public String textProperty(ItemState item, String name) {
    return properties.text(item.definition, name);
  }
}
