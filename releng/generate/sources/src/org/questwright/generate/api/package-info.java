/** Generates the script API's catalogue, and the code that constructs its binding classes. */
@NonNullByDefault
package org.questwright.generate.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
