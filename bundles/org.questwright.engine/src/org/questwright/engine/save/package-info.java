/** Saving and restoring a running game's state. */
@NonNullByDefault
package org.questwright.engine.save;

import org.eclipse.jdt.annotation.NonNullByDefault;
