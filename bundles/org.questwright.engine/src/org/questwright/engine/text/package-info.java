/** Measures, wraps, translates and paints text. */
@NonNullByDefault
package org.questwright.engine.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
