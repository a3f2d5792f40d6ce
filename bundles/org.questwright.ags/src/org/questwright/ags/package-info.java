/** Converts Adventure Game Studio projects. */
@NonNullByDefault
package org.questwright.ags;

import org.eclipse.jdt.annotation.NonNullByDefault;
