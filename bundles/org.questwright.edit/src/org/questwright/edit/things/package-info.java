/** Adding, copying, renaming, filing and deleting the things of a game. */
@NonNullByDefault
package org.questwright.edit.things;

import org.eclipse.jdt.annotation.NonNullByDefault;
