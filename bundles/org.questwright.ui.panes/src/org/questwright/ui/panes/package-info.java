/** The editors of everything but rooms, GUIs, dialogs and scripts. */
@NonNullByDefault
package org.questwright.ui.panes;

import org.eclipse.jdt.annotation.NonNullByDefault;
