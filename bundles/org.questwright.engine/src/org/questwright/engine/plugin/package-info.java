/** Runs the engine plug-ins that a game uses. */
@NonNullByDefault
package org.questwright.engine.plugin;

import org.eclipse.jdt.annotation.NonNullByDefault;
