/** Sprites that scripts make, and their drawing on sprites and backgrounds. */
@NonNullByDefault
package org.questwright.engine.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
