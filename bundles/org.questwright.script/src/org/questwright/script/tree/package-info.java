/** Checked scripts: every name resolved, every value typed, every node placed. */
@NonNullByDefault
package org.questwright.script.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
