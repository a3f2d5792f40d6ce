/** The script API as data, read from the annotations on the code that implements it. */
@NonNullByDefault
package org.questwright.engine.script.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
