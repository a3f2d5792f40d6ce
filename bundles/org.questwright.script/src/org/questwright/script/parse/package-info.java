/** Parses preprocessed tokens with the Xtext grammar, and recovers from mistakes. */
@NonNullByDefault
package org.questwright.script.parse;

import org.eclipse.jdt.annotation.NonNullByDefault;
