/** Checks and compiles games as their files change. */
@NonNullByDefault
package org.questwright.ui.build;

import org.eclipse.jdt.annotation.NonNullByDefault;
