/** Writes checked scripts as JVM classes. */
@NonNullByDefault
package org.questwright.compiler.bytecode;

import org.eclipse.jdt.annotation.NonNullByDefault;
