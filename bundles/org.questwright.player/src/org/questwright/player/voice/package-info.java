/** Reads text aloud through the operating system's speech programs. */
@NonNullByDefault
package org.questwright.player.voice;

import org.eclipse.jdt.annotation.NonNullByDefault;
