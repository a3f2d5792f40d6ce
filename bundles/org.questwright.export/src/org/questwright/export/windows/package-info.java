/** Makes a game's .exe from a JDK's launcher, in plain Java and on any system. */
@NonNullByDefault
package org.questwright.export.windows;

import org.eclipse.jdt.annotation.NonNullByDefault;
