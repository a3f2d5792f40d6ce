package org.questwright.media.font;

import org.questwright.media.Mask;

/**
 * The bitmap and metrics of one character of a font.
 *
 * @param advance how far the pen moves on
 * @param left the picture's distance from the pen
 * @param top the picture's distance below the top of the line
 * @param coverage how much ink each pixel has, from 0 to 255
 */
public record Glyph(int advance, int left, int top, Mask coverage) {}
