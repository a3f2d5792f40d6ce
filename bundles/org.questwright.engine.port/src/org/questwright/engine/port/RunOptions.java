package org.questwright.engine.port;

import java.util.Optional;
import java.util.OptionalInt;
import org.questwright.pathfinding.Point;

/**
 * How a game is started.
 *
 * @param seed decides every random number of the run
 * @param startRoom the room to start in, if not the player character's own
 * @param startPlace the pixel of that room to start on, if not the player character's own
 * @param translation the name of the language to start in, or empty for the game's own
 * @param savedGame the file of a saved game to go on from
 */
public record RunOptions(
    long seed,
    OptionalInt startRoom,
    Optional<Point> startPlace,
    String translation,
    Storage storage,
    Optional<byte[]> savedGame) {
  /** What messages call the file of {@link #savedGame}, whose name the engine is not told. */
  public static final String SAVED_GAME = "the saved game";

  /** Starts at the beginning. */
  public RunOptions(
      long seed,
      OptionalInt startRoom,
      Optional<Point> startPlace,
      String translation,
      Storage storage) {
    this(seed, startRoom, startPlace, translation, storage, Optional.empty());
  }

  /** Starts in the game's own language, without any saved games. */
  public RunOptions(long seed, OptionalInt startRoom) {
    this(seed, startRoom, Optional.empty(), "", new MemoryStorage());
  }
}
