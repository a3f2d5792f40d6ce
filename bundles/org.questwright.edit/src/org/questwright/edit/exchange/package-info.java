/** Imports and exports: pictures, sounds, fonts, characters, script modules and AGS projects. */
@NonNullByDefault
package org.questwright.edit.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
