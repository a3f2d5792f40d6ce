/** Checks a project's scripts and dialogs, and compiles them. */
@NonNullByDefault
package org.questwright.compiler;

import org.eclipse.jdt.annotation.NonNullByDefault;
