/** Finds ways over a room's walkable mask, and the speed of each step along them. */
@NonNullByDefault
package org.questwright.pathfinding;

import org.eclipse.jdt.annotation.NonNullByDefault;
