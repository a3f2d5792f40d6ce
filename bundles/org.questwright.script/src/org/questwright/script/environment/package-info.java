/** What a script sees before its first line: the API, the game and the headers. */
@NonNullByDefault
package org.questwright.script.environment;

import org.eclipse.jdt.annotation.NonNullByDefault;
