/** Which names things may have, where a game uses them, and renaming them. */
@NonNullByDefault
package org.questwright.edit.naming;

import org.eclipse.jdt.annotation.NonNullByDefault;
