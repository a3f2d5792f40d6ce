/** The outlines of glyphs, and the rasterisers that turn them into pixels. */
@NonNullByDefault
package org.questwright.media.font.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
