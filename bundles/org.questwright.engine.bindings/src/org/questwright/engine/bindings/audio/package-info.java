/** The script API of sound. */
@NonNullByDefault
package org.questwright.engine.bindings.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
