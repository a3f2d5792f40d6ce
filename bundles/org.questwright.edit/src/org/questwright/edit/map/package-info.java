/** The map of a game's rooms: the ways between them, and where each is drawn. */
@NonNullByDefault
package org.questwright.edit.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
