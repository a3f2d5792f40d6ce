/** Reads and prints play-throughs: text files of what a player does, which tests run. */
@NonNullByDefault
package org.questwright.playthrough;

import org.eclipse.jdt.annotation.NonNullByDefault;
