/** Decodes, converts and caches a game's pictures, and edits its palette. */
@NonNullByDefault
package org.questwright.edit.art;

import org.eclipse.jdt.annotation.NonNullByDefault;
