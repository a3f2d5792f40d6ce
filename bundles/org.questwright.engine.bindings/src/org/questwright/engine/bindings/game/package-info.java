/** The script API of the game as a whole: its flow, options, variables and saves. */
@NonNullByDefault
package org.questwright.engine.bindings.game;

import org.eclipse.jdt.annotation.NonNullByDefault;
