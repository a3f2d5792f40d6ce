/** The script API of rooms, with their objects, hotspots and regions. */
@NonNullByDefault
package org.questwright.engine.bindings.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
