/** Measures the engine's time and memory. */
@NonNullByDefault
package org.questwright.gameplay.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
