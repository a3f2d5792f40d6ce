/**
 * A zoomed picture with items that can be selected and dragged, as the room and GUI editors both
 * are.
 */
@NonNullByDefault
package org.questwright.ui.diagram.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
