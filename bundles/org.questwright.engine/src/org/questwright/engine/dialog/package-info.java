/** Conversations: their topics, and how options are shown and chosen. */
@NonNullByDefault
package org.questwright.engine.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
