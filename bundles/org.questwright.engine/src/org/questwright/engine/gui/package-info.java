/** GUIs, their controls and the mouse cursor: what they do and how they look. */
@NonNullByDefault
package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.NonNullByDefault;
