/** Shows a game behind the debug adapter in Eclipse's debug model. */
@NonNullByDefault
package org.questwright.ui.debug.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
