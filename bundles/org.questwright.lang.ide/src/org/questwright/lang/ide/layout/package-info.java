/** The shape of a text: indentation, formatting, folding and comments. */
@NonNullByDefault
package org.questwright.lang.ide.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
