/** Describes plug-ins and their extensions, and keeps a failing one from doing harm. */
@NonNullByDefault
package org.questwright.model.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
