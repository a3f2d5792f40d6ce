/**
 * Fits outlines to the pixel grid as AGS does, which behaves like the auto-hinter of FreeType
 * 2.1.3. A font's own instructions are not used.
 */
@NonNullByDefault
package org.questwright.media.font.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
