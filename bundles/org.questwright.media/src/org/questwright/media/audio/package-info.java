/** Sounds of any format, as streams of stereo samples. */
@NonNullByDefault
package org.questwright.media.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
