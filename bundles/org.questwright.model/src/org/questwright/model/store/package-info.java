/** The text form of the model, and how it is spread over a project's files. */
@NonNullByDefault
package org.questwright.model.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
