/** Characters and room objects: their size, walking, animation and inventories. */
@NonNullByDefault
package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.NonNullByDefault;
