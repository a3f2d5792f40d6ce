/** A decoder for Ogg Theora, after its specification. Rows are counted from the bottom. */
@NonNullByDefault
package org.questwright.media.video.theora;

import org.eclipse.jdt.annotation.NonNullByDefault;
