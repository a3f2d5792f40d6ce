/** Scripts, dialogs and model files in the Generic Editor. */
@NonNullByDefault
package org.questwright.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
