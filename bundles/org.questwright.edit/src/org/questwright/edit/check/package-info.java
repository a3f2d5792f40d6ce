/** Checks the content of the files that a game needs: pictures, fonts, sounds and translations. */
@NonNullByDefault
package org.questwright.edit.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
