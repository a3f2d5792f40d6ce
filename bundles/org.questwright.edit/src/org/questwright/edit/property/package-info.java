/** The properties of things, as an author sees and sets them. */
@NonNullByDefault
package org.questwright.edit.property;

import org.eclipse.jdt.annotation.NonNullByDefault;
