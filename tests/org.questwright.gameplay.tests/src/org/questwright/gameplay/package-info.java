/** Plays small games, with real scripts, and checks what happens in them. */
@NonNullByDefault
package org.questwright.gameplay;

import org.eclipse.jdt.annotation.NonNullByDefault;
