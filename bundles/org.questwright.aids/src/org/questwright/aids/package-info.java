/** Help for the players of any game, in plain Java. A frontend supplies the devices. */
@NonNullByDefault
package org.questwright.aids;

import org.eclipse.jdt.annotation.NonNullByDefault;
