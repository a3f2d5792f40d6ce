/** Lets a plug-in take part in a running game. */
@NonNullByDefault
package org.questwright.api.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
