/** The script API of the mouse and the keyboard, and of waiting for them. */
@NonNullByDefault
package org.questwright.engine.bindings.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
