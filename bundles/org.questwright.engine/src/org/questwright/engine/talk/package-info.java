/** Conversations: dialogs, and the menus of their options. */
@NonNullByDefault
package org.questwright.engine.talk;

import org.eclipse.jdt.annotation.NonNullByDefault;
