/** Fills the model from an AGS project, a kind of thing to a class. */
@NonNullByDefault
package org.questwright.ags.convert;

import org.eclipse.jdt.annotation.NonNullByDefault;
