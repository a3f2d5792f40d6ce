/** Helps with typing: completion, parameter hints, hovers and quick fixes. */
@NonNullByDefault
package org.questwright.lang.ide.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
