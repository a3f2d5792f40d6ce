/** The text parser, which compares what the player typed with a script's patterns. */
@NonNullByDefault
package org.questwright.engine.parser;

import org.eclipse.jdt.annotation.NonNullByDefault;
