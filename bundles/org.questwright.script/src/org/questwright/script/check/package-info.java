/** Resolves a script's names, checks its types, and builds the checked tree. */
@NonNullByDefault
package org.questwright.script.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
