/** Channels, the mixer and voice files. Ticks alone move sound on, whether or not it is heard. */
@NonNullByDefault
package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
