/** What the names in a game's scripts and dialogs stand for, as editors need to know it. */
@NonNullByDefault
package org.questwright.lang.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
