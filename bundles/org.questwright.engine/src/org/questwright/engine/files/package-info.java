/** The files that scripts read and write, which are confined to the game's own folders. */
@NonNullByDefault
package org.questwright.engine.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
