/** The mouse and keyboard, as scripts know them. */
@NonNullByDefault
package org.questwright.engine.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
