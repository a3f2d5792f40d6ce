/** Plays videos while the game stands still. */
@NonNullByDefault
package org.questwright.engine.video;

import org.eclipse.jdt.annotation.NonNullByDefault;
