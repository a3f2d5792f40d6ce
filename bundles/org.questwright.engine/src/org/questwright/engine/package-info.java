/** Runs games: the loop, the world, the script API and the frames that they make. */
@NonNullByDefault
package org.questwright.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
