/** The annotations that declare the script API on the Java code that implements it. */
@NonNullByDefault
package org.questwright.engine.script.declare;

import org.eclipse.jdt.annotation.NonNullByDefault;
