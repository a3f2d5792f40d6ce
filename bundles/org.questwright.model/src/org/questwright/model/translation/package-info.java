/** The file format of translations. */
@NonNullByDefault
package org.questwright.model.translation;

import org.eclipse.jdt.annotation.NonNullByDefault;
