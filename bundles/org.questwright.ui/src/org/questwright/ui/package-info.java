/** What all parts of the workbench share. */
@NonNullByDefault
package org.questwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
