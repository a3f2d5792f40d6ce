package org.questwright.playtest.explore;

import org.questwright.playthrough.Step;

/**
 * A step of a play-through as the explorer counts it: the same in every state that offers it.
 *
 * @param place the room or dialog in which it is made, or empty if that makes no difference
 * @param estimatedCost how many vain tries it starts with, as it has no handler of its own
 */
record Move(String place, Step step, int estimatedCost) {}
