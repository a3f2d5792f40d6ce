/** The enums and macros that several families of the script API share. */
@NonNullByDefault
package org.questwright.engine.bindings.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
