/** Plays a game without a window, through its own mouse and keyboard handling. */
@NonNullByDefault
package org.questwright.playtest.drive;

import org.eclipse.jdt.annotation.NonNullByDefault;
