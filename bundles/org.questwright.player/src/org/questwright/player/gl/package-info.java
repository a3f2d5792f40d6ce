/** The OpenGL window and renderer. */
@NonNullByDefault
package org.questwright.player.gl;

import org.eclipse.jdt.annotation.NonNullByDefault;
