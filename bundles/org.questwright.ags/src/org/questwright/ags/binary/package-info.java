/** The binary formats of AGS: sprites, rooms and bitmap fonts. */
@NonNullByDefault
package org.questwright.ags.binary;

import org.eclipse.jdt.annotation.NonNullByDefault;
