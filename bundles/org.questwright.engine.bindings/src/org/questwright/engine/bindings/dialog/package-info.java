/** The script API of dialogs and the text parser. */
@NonNullByDefault
package org.questwright.engine.bindings.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
