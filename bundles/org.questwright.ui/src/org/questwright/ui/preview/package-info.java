/** The view that shows a picture of what is selected in the game tree. */
@NonNullByDefault
package org.questwright.ui.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
