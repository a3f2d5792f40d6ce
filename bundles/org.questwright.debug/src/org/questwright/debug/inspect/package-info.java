/** Reads and changes the values of a running game. */
@NonNullByDefault
package org.questwright.debug.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
