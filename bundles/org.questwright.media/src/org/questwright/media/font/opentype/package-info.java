/** Reads TrueType and OpenType files: their metrics, character maps and outlines. */
@NonNullByDefault
package org.questwright.media.font.opentype;

import org.eclipse.jdt.annotation.NonNullByDefault;
