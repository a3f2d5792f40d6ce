/** Joins each script's imports to what the other scripts define. */
@NonNullByDefault
package org.questwright.compiler.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
