/**
 * The commands that work on things wherever they are selected, with the questions that they ask.
 */
@NonNullByDefault
package org.questwright.ui.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
