/** The language of play-throughs. */
@NonNullByDefault
package org.questwright.recording.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
