/** Reads and writes image and font files. The only package of this bundle that uses AWT. */
@NonNullByDefault
package org.questwright.media.codec;

import org.eclipse.jdt.annotation.NonNullByDefault;
