/** The editor that shows rooms, GUIs and dialogs with GEF. */
@NonNullByDefault
package org.questwright.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
