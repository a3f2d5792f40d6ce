/** Copies a running game's state into plain values that go by name, and back. */
@NonNullByDefault
package org.questwright.engine.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
