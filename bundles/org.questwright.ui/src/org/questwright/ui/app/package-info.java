/** The application: its window, menus and perspective, and what it opens first. */
@NonNullByDefault
package org.questwright.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
