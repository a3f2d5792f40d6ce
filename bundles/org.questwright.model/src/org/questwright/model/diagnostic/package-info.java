/** What is wrong with a project, and where. */
@NonNullByDefault
package org.questwright.model.diagnostic;

import org.eclipse.jdt.annotation.NonNullByDefault;
