/** The script API of the player's computer: its window, clock and log. */
@NonNullByDefault
package org.questwright.engine.bindings.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
