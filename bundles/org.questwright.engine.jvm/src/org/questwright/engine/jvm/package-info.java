/**
 * What a running game needs of a JVM: loading compiled scripts, calling them, and replacing them.
 */
@NonNullByDefault
package org.questwright.engine.jvm;

import org.eclipse.jdt.annotation.NonNullByDefault;
