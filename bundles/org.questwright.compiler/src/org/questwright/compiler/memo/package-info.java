/** Remembers results, so that only what has changed is worked out again. */
@NonNullByDefault
package org.questwright.compiler.memo;

import org.eclipse.jdt.annotation.NonNullByDefault;
