/** The current room's pictures, masks and palette, and what lies at a point of it. */
@NonNullByDefault
package org.questwright.engine.roomdata;

import org.eclipse.jdt.annotation.NonNullByDefault;
