/** Entering and leaving rooms, their events, and clicks on what they hold. */
@NonNullByDefault
package org.questwright.engine.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
