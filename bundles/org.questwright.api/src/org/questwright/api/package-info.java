/** What plug-ins are written against. All that is here keeps working in later releases. */
@NonNullByDefault
package org.questwright.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
