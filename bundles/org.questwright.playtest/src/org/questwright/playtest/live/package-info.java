/** Joins play-throughs to a game that the author plays: recording, and taking over. */
@NonNullByDefault
package org.questwright.playtest.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
