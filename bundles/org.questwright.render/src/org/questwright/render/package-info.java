/** A frame as a list of rectangles, and what turns it into pixels without a graphics card. */
@NonNullByDefault
package org.questwright.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
