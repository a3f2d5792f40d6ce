/** The script API, as thin classes over the engine's services. */
@NonNullByDefault
package org.questwright.engine.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
