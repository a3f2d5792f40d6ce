/** A game that is being edited: its unsaved state, and the history of its edits. */
@NonNullByDefault
package org.questwright.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
