/** Moving pictures, and the FLIC format. */
@NonNullByDefault
package org.questwright.media.video;

import org.eclipse.jdt.annotation.NonNullByDefault;
