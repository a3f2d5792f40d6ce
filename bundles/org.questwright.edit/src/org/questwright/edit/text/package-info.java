/** What a game says and shows: its translations, its voice script and its figures. */
@NonNullByDefault
package org.questwright.edit.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
