/** The script API of GUIs, controls, inventory items and the mouse. */
@NonNullByDefault
package org.questwright.engine.gui.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
