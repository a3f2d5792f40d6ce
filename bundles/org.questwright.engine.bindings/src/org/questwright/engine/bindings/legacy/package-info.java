/** The functions and fields that AGS has replaced, and that older games still use. */
@NonNullByDefault
package org.questwright.engine.bindings.legacy;

import org.eclipse.jdt.annotation.NonNullByDefault;
