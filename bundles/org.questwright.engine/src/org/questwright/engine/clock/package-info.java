/** The date and the time of day, as scripts see them. */
@NonNullByDefault
package org.questwright.engine.clock;

import org.eclipse.jdt.annotation.NonNullByDefault;
