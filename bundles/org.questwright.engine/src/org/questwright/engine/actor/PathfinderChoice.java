package org.questwright.engine.actor;

import org.questwright.engine.world.Screen;
import org.questwright.model.game.Game;
import org.questwright.pathfinding.JumpPathfinder;
import org.questwright.pathfinding.LatticePathfinder;
import org.questwright.pathfinding.Pathfinder;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Chooses the pathfinder that a game's version of AGS uses. */
public final class PathfinderChoice {
  private final Compatibility compatibility;
  private final int lowResolutionCell;

  public PathfinderChoice(Game game) {
    compatibility = new Compatibility(game);
    lowResolutionCell = Screen.detailOf(game.getSettings());
  }

  /** Returns the pathfinder for a room whose walkable mask has cells of some pixels. */
  public Pathfinder forCells(int cellSize) {
    // The older search never met a mask that is finer than low resolution, and gives up on one.
    return compatibility.has(Quirk.JUMP_POINT_SEARCH) || cellSize < lowResolutionCell
        ? new JumpPathfinder()
        : new LatticePathfinder(compatibility.has(Quirk.SPARSE_TARGET_SEARCH) ? 3 : 1);
  }
}
