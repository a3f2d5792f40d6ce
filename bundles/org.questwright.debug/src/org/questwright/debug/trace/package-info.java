/** Follows the scripts of a running game, and decides where they stop. */
@NonNullByDefault
package org.questwright.debug.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
