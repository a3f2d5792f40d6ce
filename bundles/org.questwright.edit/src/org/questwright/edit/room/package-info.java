/** A room's backgrounds, and the areas that are painted on its masks. */
@NonNullByDefault
package org.questwright.edit.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
