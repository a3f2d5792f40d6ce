/** The language of play-throughs. */
@NonNullByDefault
package org.questwright.playtest.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
