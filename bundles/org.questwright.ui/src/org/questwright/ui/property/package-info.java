/** The Properties view, and the controls that edit each type of value. */
@NonNullByDefault
package org.questwright.ui.property;

import org.eclipse.jdt.annotation.NonNullByDefault;
