/** Builds each frame's draw list, with the effects on the whole picture. */
@NonNullByDefault
package org.questwright.engine.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
