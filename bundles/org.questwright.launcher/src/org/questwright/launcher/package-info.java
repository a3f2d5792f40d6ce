/** Starts an exported game, and is what players see around it. */
@NonNullByDefault
package org.questwright.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
