/** Checks dialogs, by turning each line into a line of script. */
@NonNullByDefault
package org.questwright.dialog.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
