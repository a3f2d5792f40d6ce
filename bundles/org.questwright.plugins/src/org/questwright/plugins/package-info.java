/** Finds the installed plug-ins and loads their classes, which only a JVM can do. */
@NonNullByDefault
package org.questwright.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
