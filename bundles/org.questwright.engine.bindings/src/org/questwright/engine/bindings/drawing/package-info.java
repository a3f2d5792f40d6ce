/** The script API of drawing surfaces and dynamic sprites. */
@NonNullByDefault
package org.questwright.engine.bindings.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
