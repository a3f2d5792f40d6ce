/** The computer's sound device. */
@NonNullByDefault
package org.questwright.player.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
