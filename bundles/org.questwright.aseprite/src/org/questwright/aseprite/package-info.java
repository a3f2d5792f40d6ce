/** Reads Aseprite's files. It uses only the public API, as any plug-in would. */
@NonNullByDefault
package org.questwright.aseprite;

import org.eclipse.jdt.annotation.NonNullByDefault;
