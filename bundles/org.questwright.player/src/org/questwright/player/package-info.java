/** What players start: a game in a window, or without one. */
@NonNullByDefault
package org.questwright.player;

import org.eclipse.jdt.annotation.NonNullByDefault;
