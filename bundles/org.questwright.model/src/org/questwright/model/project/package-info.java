/** A game as a folder of files. */
@NonNullByDefault
package org.questwright.model.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
