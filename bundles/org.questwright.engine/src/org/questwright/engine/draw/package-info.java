/** A frame as a list of rectangles, which every renderer must turn into the same pixels. */
@NonNullByDefault
package org.questwright.engine.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
