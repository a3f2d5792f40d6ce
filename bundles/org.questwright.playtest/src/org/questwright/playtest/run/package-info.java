/** Runs play-throughs as tests. */
@NonNullByDefault
package org.questwright.playtest.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
