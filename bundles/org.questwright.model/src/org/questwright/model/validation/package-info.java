/** The rules that a game's model must keep, one to a class. */
@NonNullByDefault
package org.questwright.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
