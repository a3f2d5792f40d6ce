/** The part of the build that writes Java source from the declarations in the bundles' source. */
@NonNullByDefault
package org.questwright.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
