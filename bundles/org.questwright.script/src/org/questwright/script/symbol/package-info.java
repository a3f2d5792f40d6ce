/** What the names in scripts stand for, and their types. */
@NonNullByDefault
package org.questwright.script.symbol;

import org.eclipse.jdt.annotation.NonNullByDefault;
