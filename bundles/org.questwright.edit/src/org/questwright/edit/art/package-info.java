/**
 * Sprites, palettes, sounds and fonts on their way into a game, and the pictures that editors show.
 */
@NonNullByDefault
package org.questwright.edit.art;

import org.eclipse.jdt.annotation.NonNullByDefault;
