/** Plays a game by itself, to find errors, a solution and dead ends. */
@NonNullByDefault
package org.questwright.playtest.explore;

import org.eclipse.jdt.annotation.NonNullByDefault;
