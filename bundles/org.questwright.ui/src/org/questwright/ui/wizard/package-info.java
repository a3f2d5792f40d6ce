/** The wizards that make, import and open games. */
@NonNullByDefault
package org.questwright.ui.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
