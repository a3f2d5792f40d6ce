/** The script API. Each package below this one has a family of script types. */
@NonNullByDefault
package org.questwright.engine.bindings;

import org.eclipse.jdt.annotation.NonNullByDefault;
