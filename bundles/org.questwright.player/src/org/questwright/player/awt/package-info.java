/** The window of the software renderer, for machines on which OpenGL fails. */
@NonNullByDefault
package org.questwright.player.awt;

import org.eclipse.jdt.annotation.NonNullByDefault;
