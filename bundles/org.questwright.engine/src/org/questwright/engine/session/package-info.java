/** One run of a game: its services wired together, and what tools may ask of it. */
@NonNullByDefault
package org.questwright.engine.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
