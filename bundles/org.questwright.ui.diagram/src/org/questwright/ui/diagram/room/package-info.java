/** The room editor. */
@NonNullByDefault
package org.questwright.ui.diagram.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
