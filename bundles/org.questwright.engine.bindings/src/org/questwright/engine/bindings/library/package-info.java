/** The script API of texts and numbers, which needs no running game. */
@NonNullByDefault
package org.questwright.engine.bindings.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
