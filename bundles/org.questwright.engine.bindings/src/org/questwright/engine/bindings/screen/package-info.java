/** The script API of cameras, viewports, overlays, fades and video. */
@NonNullByDefault
package org.questwright.engine.bindings.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
