/** Pixel buffers, masks and palettes. */
@NonNullByDefault
package org.questwright.media;

import org.eclipse.jdt.annotation.NonNullByDefault;
