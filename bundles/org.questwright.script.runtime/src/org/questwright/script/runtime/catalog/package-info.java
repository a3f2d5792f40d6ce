/** The script API as data, for the checker, the compiler and the reference. */
@NonNullByDefault
package org.questwright.script.runtime.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
