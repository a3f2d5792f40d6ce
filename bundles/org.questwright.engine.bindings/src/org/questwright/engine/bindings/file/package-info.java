/** The script API of files. */
@NonNullByDefault
package org.questwright.engine.bindings.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
