/** The games that a new project starts from. */
@NonNullByDefault
package org.questwright.templates;

import org.eclipse.jdt.annotation.NonNullByDefault;
