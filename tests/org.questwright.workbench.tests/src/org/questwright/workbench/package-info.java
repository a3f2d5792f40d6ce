/** Tests that work the running product's own widgets. */
@NonNullByDefault
package org.questwright.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
