package org.questwright.engine.room;

import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;

/** Chooses which of the room's backgrounds shows. */
public final class Backgrounds {
  private final World world;
  private final RoomArt art;
  private final Palettes palettes;

  public Backgrounds(World world, RoomArt art, Palettes palettes) {
    this.world = world;
    this.art = art;
    this.palettes = palettes;
  }

  public void tick() {
    Visit visit = world.visit();
    if (visit.backgroundWait > 0) {
      visit.backgroundWait--;
    } else if (!visit.backgroundLocked) {
      visit.backgroundWait = world.variables.backgroundDelay;
      show((visit.background + 1) % art.frameCount());
    }
  }

  /** Holds one background, or with a negative number lets them animate again. */
  public void lock(int frame) {
    world.visit().backgroundLocked = frame >= 0;
    if (frame >= 0) {
      show(frame);
    }
  }

  private void show(int frame) {
    Visit visit = world.visit();
    if (frame != visit.background) {
      visit.background = frame;
      palettes.takeFromBackground();
    }
  }
}
