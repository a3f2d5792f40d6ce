/** What the engine needs from the world outside, so that it depends on no window, clock or disk. */
@NonNullByDefault
package org.questwright.engine.port;

import org.eclipse.jdt.annotation.NonNullByDefault;
