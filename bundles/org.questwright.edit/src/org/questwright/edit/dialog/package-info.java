/** Dialogs as a graph, and the changes to their text that a diagram asks for. */
@NonNullByDefault
package org.questwright.edit.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
