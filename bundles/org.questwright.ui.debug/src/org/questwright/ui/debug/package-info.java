/** Runs games from the workbench, each as a process of its own. */
@NonNullByDefault
package org.questwright.ui.debug;

import org.eclipse.jdt.annotation.NonNullByDefault;
