/** Says which stretches of a text have which colour. */
@NonNullByDefault
package org.questwright.lang.ide.style;

import org.eclipse.jdt.annotation.NonNullByDefault;
