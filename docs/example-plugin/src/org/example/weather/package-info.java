/** An example of a plug-in, with a part in the game and two in the workbench. */
@NonNullByDefault
package org.example.weather;

import org.eclipse.jdt.annotation.NonNullByDefault;
