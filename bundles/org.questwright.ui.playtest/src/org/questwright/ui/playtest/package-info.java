/** Edits, runs and records play-throughs, and shows what the explorer finds. */
@NonNullByDefault
package org.questwright.ui.playtest;

import org.eclipse.jdt.annotation.NonNullByDefault;
