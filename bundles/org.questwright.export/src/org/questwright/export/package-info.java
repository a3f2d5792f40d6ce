/** Makes packages of a game for players. */
@NonNullByDefault
package org.questwright.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
