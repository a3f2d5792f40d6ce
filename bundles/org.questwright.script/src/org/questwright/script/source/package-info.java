/** A script's text, and the preprocessor that makes tokens of it. */
@NonNullByDefault
package org.questwright.script.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
