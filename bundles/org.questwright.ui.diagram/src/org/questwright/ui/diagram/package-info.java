/** The GEF editors, and what ties GEF to a game's draft. */
@NonNullByDefault
package org.questwright.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
