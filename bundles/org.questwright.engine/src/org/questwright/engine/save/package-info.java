/** Saved games: their slots, their files and the script functions that use them. */
@NonNullByDefault
package org.questwright.engine.save;

import org.eclipse.jdt.annotation.NonNullByDefault;
