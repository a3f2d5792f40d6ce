/** Texts and pictures over the room: speech, thoughts, message boxes and overlays. */
@NonNullByDefault
package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.NonNullByDefault;
