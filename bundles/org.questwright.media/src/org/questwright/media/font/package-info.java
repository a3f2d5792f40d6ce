/** Fonts as glyph bitmaps, whatever file they came from. */
@NonNullByDefault
package org.questwright.media.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
