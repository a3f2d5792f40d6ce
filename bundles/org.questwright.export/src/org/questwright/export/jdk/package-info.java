/** Finds or fetches a JDK for a system, and trims it to the runtime of a package. */
@NonNullByDefault
package org.questwright.export.jdk;

import org.eclipse.jdt.annotation.NonNullByDefault;
