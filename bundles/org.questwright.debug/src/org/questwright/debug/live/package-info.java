/** Brings saved changes into a running game. */
@NonNullByDefault
package org.questwright.debug.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
