/** What the editors of a game's things have in common. */
@NonNullByDefault
package org.questwright.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
