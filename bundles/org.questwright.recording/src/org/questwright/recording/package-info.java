/** Writes down what a player does, as a play-through. */
@NonNullByDefault
package org.questwright.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
