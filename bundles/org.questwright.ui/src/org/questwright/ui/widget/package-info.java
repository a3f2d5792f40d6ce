/** Controls that several editors and dialogs share. */
@NonNullByDefault
package org.questwright.ui.widget;

import org.eclipse.jdt.annotation.NonNullByDefault;
