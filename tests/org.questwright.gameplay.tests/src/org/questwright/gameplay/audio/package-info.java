/** Plays sounds through the script API, and checks the mixed samples. */
@NonNullByDefault
package org.questwright.gameplay.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
