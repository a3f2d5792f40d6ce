/** The edits that add, copy, arrange and delete the things of a game. */
@NonNullByDefault
package org.questwright.edit.operation;

import org.eclipse.jdt.annotation.NonNullByDefault;
