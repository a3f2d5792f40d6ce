/** Rooms: their art and floors, entering and leaving them, and clicks on what they hold. */
@NonNullByDefault
package org.questwright.engine.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
