/** A game's compiled scripts, and how they and the engine call each other. */
@NonNullByDefault
package org.questwright.script.runtime.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
