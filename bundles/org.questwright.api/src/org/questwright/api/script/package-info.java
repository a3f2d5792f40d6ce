/** The annotations by which Java declares functions and types for scripts. */
@NonNullByDefault
package org.questwright.api.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
