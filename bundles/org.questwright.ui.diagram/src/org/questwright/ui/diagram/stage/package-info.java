/** A zoomed picture with pieces on it, as the room and GUI editors both are. */
@NonNullByDefault
package org.questwright.ui.diagram.stage;

import org.eclipse.jdt.annotation.NonNullByDefault;
