package org.questwright.engine.room;

import org.questwright.engine.roomdata.Palettes;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.World;

/** Chooses which of the room's backgrounds shows. */
public final class Backgrounds {
  private final World world;
  private final RoomGraphics graphics;
  private final Palettes palettes;

  public Backgrounds(World world, RoomGraphics graphics, Palettes palettes) {
    this.world = world;
    this.graphics = graphics;
    this.palettes = palettes;
  }

  public void tick() {
    CurrentRoom currentRoom = world.currentRoom();
    if (currentRoom.backgroundWait > 0) {
      currentRoom.backgroundWait--;
    } else if (!currentRoom.backgroundLocked) {
      currentRoom.backgroundWait = world.variables.backgroundDelay;
      show((currentRoom.background + 1) % graphics.frameCount());
    }
  }

  /** Holds one background, or with a negative number lets them animate again. */
  public void lock(int frame) {
    world.currentRoom().backgroundLocked = frame >= 0;
    if (frame >= 0) {
      show(frame);
    }
  }

  private void show(int frame) {
    CurrentRoom currentRoom = world.currentRoom();
    if (frame != currentRoom.background) {
      currentRoom.background = frame;
      palettes.takeFromBackground();
    }
  }
}
