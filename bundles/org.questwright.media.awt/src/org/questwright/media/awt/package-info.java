/** Reads and writes PNG, BMP, GIF and JPEG files, which needs the JVM's ImageIO. */
@NonNullByDefault
package org.questwright.media.awt;

import org.eclipse.jdt.annotation.NonNullByDefault;
