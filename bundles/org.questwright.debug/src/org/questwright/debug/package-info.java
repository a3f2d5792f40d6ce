/** Plays a game for an editor that speaks the Debug Adapter Protocol. */
@NonNullByDefault
package org.questwright.debug;

import org.eclipse.jdt.annotation.NonNullByDefault;
