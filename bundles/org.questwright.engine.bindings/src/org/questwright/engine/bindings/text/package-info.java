/** The script API of speech, messages and translations. */
@NonNullByDefault
package org.questwright.engine.bindings.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
