/** How the engine and a game's compiled scripts call each other. */
@NonNullByDefault
package org.questwright.engine.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
