/** Follows numbers and texts through the variables and functions of scripts. */
@NonNullByDefault
package org.questwright.edit.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
