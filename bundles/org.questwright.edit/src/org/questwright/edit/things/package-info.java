/** Queries about the things of a game: their kinds, lists, names, titles, folders and files. */
@NonNullByDefault
package org.questwright.edit.things;

import org.eclipse.jdt.annotation.NonNullByDefault;
