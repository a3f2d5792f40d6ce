/** What compiled scripts call besides the API. */
@NonNullByDefault
package org.questwright.engine.script.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
