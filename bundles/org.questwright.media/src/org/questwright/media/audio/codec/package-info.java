/** Tells sound files apart by their content, and decodes the recorded ones. */
@NonNullByDefault
package org.questwright.media.audio.codec;

import org.eclipse.jdt.annotation.NonNullByDefault;
