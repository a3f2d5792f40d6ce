/** Finds short ways across walkable areas. */
@NonNullByDefault
package org.questwright.engine.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
