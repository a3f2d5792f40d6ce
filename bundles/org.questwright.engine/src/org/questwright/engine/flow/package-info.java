/** When scripts run, and how they wait. */
@NonNullByDefault
package org.questwright.engine.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
