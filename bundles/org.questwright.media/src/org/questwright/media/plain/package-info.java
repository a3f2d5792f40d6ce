/** BMP and PCX files, which scripts read and write. Unlike the codecs, this needs no AWT. */
@NonNullByDefault
package org.questwright.media.plain;

import org.eclipse.jdt.annotation.NonNullByDefault;
