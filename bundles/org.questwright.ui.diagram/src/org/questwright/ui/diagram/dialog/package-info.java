/** The dialog editor. */
@NonNullByDefault
package org.questwright.ui.diagram.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
