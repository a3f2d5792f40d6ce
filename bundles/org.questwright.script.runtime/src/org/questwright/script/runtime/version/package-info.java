/** The versions of AGS and their differences. No other code compares versions. */
@NonNullByDefault
package org.questwright.script.runtime.version;

import org.eclipse.jdt.annotation.NonNullByDefault;
