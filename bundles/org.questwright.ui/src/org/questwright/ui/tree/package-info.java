/** The view that shows each game's things by kind. */
@NonNullByDefault
package org.questwright.ui.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
