/** Finds definitions and uses, lists what a file declares, and renames. */
@NonNullByDefault
package org.questwright.lang.ide.navigate;

import org.eclipse.jdt.annotation.NonNullByDefault;
