/** Opens and saves a whole project. */
@NonNullByDefault
package org.questwright.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
