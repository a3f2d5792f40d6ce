/** What GEF 3.2, the only release that is published for Maven, needs and JFace no longer has. */
@NonNullByDefault
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
