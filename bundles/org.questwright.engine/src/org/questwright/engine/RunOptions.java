package org.questwright.engine;

import java.util.OptionalInt;

/**
 * How a game is started.
 *
 * @param seed decides every random number of the run
 * @param startRoom the room to start in, if not the player character's own
 */
public record RunOptions(long seed, OptionalInt startRoom) {}
