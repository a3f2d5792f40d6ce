/** What every kind of game window has in common. */
@NonNullByDefault
package org.questwright.player.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
