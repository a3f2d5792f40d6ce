/** Copies a running game's state into plain values that go by keys, and back. */
@NonNullByDefault
package org.questwright.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
