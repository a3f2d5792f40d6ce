/** Characters and script modules on their way from one game to another. */
@NonNullByDefault
package org.questwright.edit.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
