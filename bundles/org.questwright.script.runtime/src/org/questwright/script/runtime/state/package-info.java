/** Describes the types of a game's state as data, for saved games, checkpoints and live reload. */
@NonNullByDefault
package org.questwright.script.runtime.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
