/** The games that are open for editing, and what ties their drafts to the workspace. */
@NonNullByDefault
package org.questwright.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
