/** The game loop, and what it does with the player's input. */
@NonNullByDefault
package org.questwright.engine.loop;

import org.eclipse.jdt.annotation.NonNullByDefault;
