/** Tells video files apart by their content. */
@NonNullByDefault
package org.questwright.media.video.codec;

import org.eclipse.jdt.annotation.NonNullByDefault;
