/** Games as projects of the workspace. */
@NonNullByDefault
package org.questwright.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
