/** Reading and changing the text of scripts and dialogs, even while they have errors. */
@NonNullByDefault
package org.questwright.edit.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
