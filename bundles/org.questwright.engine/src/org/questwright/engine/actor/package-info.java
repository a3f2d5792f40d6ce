/** Characters and room objects: their size, walking, animation and belongings. */
@NonNullByDefault
package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.NonNullByDefault;
