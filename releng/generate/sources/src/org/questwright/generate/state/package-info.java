/** Writes the descriptions of the engine's saved state, from its annotations. */
@NonNullByDefault
package org.questwright.generate.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
