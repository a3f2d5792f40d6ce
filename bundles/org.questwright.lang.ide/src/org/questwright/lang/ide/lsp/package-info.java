/** Offers the language services by the Language Server Protocol. */
@NonNullByDefault
package org.questwright.lang.ide.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
