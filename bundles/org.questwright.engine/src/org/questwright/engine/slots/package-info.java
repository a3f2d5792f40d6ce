/** The files of saved games, and the numbered slots that hold them. */
@NonNullByDefault
package org.questwright.engine.slots;

import org.eclipse.jdt.annotation.NonNullByDefault;
