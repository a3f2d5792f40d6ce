/** The Ogg container, and the Vorbis sound in it. */
@NonNullByDefault
package org.questwright.media.audio.ogg;

import org.eclipse.jdt.annotation.NonNullByDefault;
