/** The parts of the script API that need no game: texts and arithmetic. */
@NonNullByDefault
package org.questwright.engine.script.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
