/** A game's sprites, views and colours, loaded when they are needed. */
@NonNullByDefault
package org.questwright.engine.asset;

import org.eclipse.jdt.annotation.NonNullByDefault;
