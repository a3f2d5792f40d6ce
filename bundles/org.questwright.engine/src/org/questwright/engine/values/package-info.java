/** The values of the script library, such as sets and dates, and operations on texts. */
@NonNullByDefault
package org.questwright.engine.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
