/** The GUI editor. */
@NonNullByDefault
package org.questwright.ui.diagram.gui;

import org.eclipse.jdt.annotation.NonNullByDefault;
