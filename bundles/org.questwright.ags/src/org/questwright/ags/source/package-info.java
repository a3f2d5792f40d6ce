/** The files of an AGS project: finding them, decoding their text, and Game.agf. */
@NonNullByDefault
package org.questwright.ags.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
