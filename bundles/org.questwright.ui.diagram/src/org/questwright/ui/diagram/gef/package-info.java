/**
 * What ties GEF to a game's draft: the viewer, commands and edit policies that all diagrams share.
 */
@NonNullByDefault
package org.questwright.ui.diagram.gef;

import org.eclipse.jdt.annotation.NonNullByDefault;
