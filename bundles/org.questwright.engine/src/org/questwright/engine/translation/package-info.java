/** Shows a game in the player's language. */
@NonNullByDefault
package org.questwright.engine.translation;

import org.eclipse.jdt.annotation.NonNullByDefault;
