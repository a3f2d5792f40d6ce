/** Finds the ways across walkable areas that AGS finds, and the speeds along them. */
@NonNullByDefault
package org.questwright.engine.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
