/** The script API of GUIs, their controls, and inventory items. */
@NonNullByDefault
package org.questwright.engine.bindings.gui;

import org.eclipse.jdt.annotation.NonNullByDefault;
