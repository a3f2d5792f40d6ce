package org.questwright.aids;

import org.questwright.engine.session.PixelBox;
import org.questwright.pathfinding.Point;

/**
 * Something on the screen that can be clicked.
 *
 * @param identity is equal for the same thing at another time
 * @param pixel a pixel of the screen at which a click hits it
 * @param bounds the part of the screen that it takes
 */
record Target(Object identity, Point pixel, PixelBox bounds) {}
