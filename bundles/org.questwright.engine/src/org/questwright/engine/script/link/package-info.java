/** Loads compiled scripts into a running game and calls them. */
@NonNullByDefault
package org.questwright.engine.script.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
