/** Standard MIDI files, played by a small FM synthesiser that needs no sound bank. */
@NonNullByDefault
package org.questwright.media.audio.midi;

import org.eclipse.jdt.annotation.NonNullByDefault;
