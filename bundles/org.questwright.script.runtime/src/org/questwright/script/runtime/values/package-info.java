/** The values of the script library, such as sets and dates, and checks of arguments. */
@NonNullByDefault
package org.questwright.script.runtime.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
