package org.questwright.engine.world;

import org.questwright.model.game.Game;
import org.questwright.pathfinding.JumpPathfinder;
import org.questwright.pathfinding.LatticePathfinder;
import org.questwright.pathfinding.MaskScale;
import org.questwright.pathfinding.Pathfinder;
import org.questwright.script.runtime.catalog.AgsVersion;

/** What AGS has changed, from version to version, in how characters and objects move and idle. */
public final class MotionRules {
  // From AGS 3.3.

  /** A walk at exactly 45 degrees counts as up or down, and not as sideways. */
  public final boolean walksUpright;

  /** A walker at 60 to 79 percent of its size spreads its steps, as smaller ones always have. */
  public final boolean spreadsMoreSteps;

  // From AGS 3.5.

  /** An order that cannot be carried out is ignored with a warning, and does not stop the game. */
  public final boolean ignoresBadOrders;

  // From AGS 3.6.

  /** A second of idling goes by the game's speed, and is not always 40 ticks. */
  public final boolean idlesByGameSpeed;

  /** The tick in which a walk ends counts as standing still, and a Move keeps its frame then. */
  public final boolean restsOnArrival;

  /** A walk that replaces another is planned once that has stopped, and compared by the unit. */
  public final boolean plansAfterStopping;

  /** A leg to a waypoint is as fast as any other, and not slower where the mask is coarse. */
  public final boolean scalesWaypoints;

  // From AGS 3.6.1.

  /** A walk takes a new speed or target in its stride, and does not linger at the end of a leg. */
  public final boolean keepsStride;

  /** Facing ends the idle view. */
  public final boolean wakesToFace;

  /** A character who is within a walker's own blocking rectangle is still walked around. */
  public final boolean avoidsNeighbours;

  /**
   * A walking frame past the end of a new loop becomes the first step, and not the standing one.
   */
  public final boolean skipsStandingFrame;

  /**
   * What is left of a step at a corner is taken on the next leg. AGS brought this in late in 3.6.2,
   * and plays games from 3.6.1 on with it.
   */
  public final boolean roundsCorners;

  // From AGS 3.6.2.

  /** Walks start and end on the walkable areas, whose every cell is tried for a place to stand. */
  public final boolean keepsToGround;

  /** A character of another room, or a bad style of walk, gets a warning too. */
  public final boolean ignoresAbsentWalkers;

  /** An idle view's diagonal loops are used even if they have only one frame. */
  public final boolean idlesDiagonally;

  /** A follower may keep more than 255 units away. */
  public final boolean followsFromAfar;

  // From AGS 3.6.3.

  /** A blocking rectangle covers every cell that it touches, and an object's is a row shorter. */
  public final boolean blocksWholeCells;

  /** A character without diagonal loops leaves them when it goes back to its walking view. */
  public final boolean leavesDiagonalLoops;

  private final boolean hasJumpSearch;
  private final int targetSpacing;
  private final int oldCellSize;

  public MotionRules(Game game) {
    AgsVersion version = AgsVersion.of(game.getSettings().getAgsVersion());
    walksUpright = version.isAtLeast(AgsVersion.of("3.3"));
    spreadsMoreSteps = walksUpright;
    ignoresBadOrders = version.isAtLeast(AgsVersion.of("3.5"));
    hasJumpSearch = ignoresBadOrders;
    idlesByGameSpeed = version.isAtLeast(AgsVersion.of("3.6"));
    restsOnArrival = idlesByGameSpeed;
    plansAfterStopping = idlesByGameSpeed;
    scalesWaypoints = idlesByGameSpeed;
    keepsStride = version.isAtLeast(AgsVersion.of("3.6.1"));
    wakesToFace = keepsStride;
    avoidsNeighbours = keepsStride;
    skipsStandingFrame = keepsStride;
    roundsCorners = keepsStride;
    keepsToGround = version.isAtLeast(AgsVersion.of("3.6.2"));
    ignoresAbsentWalkers = keepsToGround;
    idlesDiagonally = keepsToGround;
    followsFromAfar = keepsToGround;
    blocksWholeCells = version.isAtLeast(AgsVersion.of("3.6.3"));
    leavesDiagonalLoops = blocksWholeCells;
    // Only AGS 3.0.0 tried every cell around a target that cannot be reached.
    targetSpacing = version.isAtLeast(AgsVersion.of("3.0.1")) ? 3 : 1;
    oldCellSize = Screen.detailOf(game.getSettings());
  }

  /** Returns the pathfinder for a room whose walkable mask has cells of some pixels. */
  public Pathfinder pathfinder(int cellSize) {
    // Before AGS 3.5 a mask was never finer than low resolution, and its search gives up on one.
    return hasJumpSearch || cellSize < oldCellSize
        ? new JumpPathfinder()
        : new LatticePathfinder(targetSpacing);
  }

  /**
   * Returns what speeds count in: the cells of a room's mask if they follow that, or else pixels.
   */
  public MaskScale speedGrid(MaskScale mask, boolean followsMask) {
    int size = followsMask ? mask.cellSize() : 1;
    // Before AGS 3.5 a speed never counted in less than units.
    return new MaskScale(hasJumpSearch ? size : Math.max(size, mask.unitSize()), mask.unitSize());
  }
}
