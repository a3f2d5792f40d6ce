/** What compiled scripts call, apart from the script API. Scripts may use every class here. */
@NonNullByDefault
package org.questwright.script.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
