/** The script API of characters. */
@NonNullByDefault
package org.questwright.engine.bindings.character;

import org.eclipse.jdt.annotation.NonNullByDefault;
