/** The questwright command. Each subcommand is a thin layer over another bundle. */
@NonNullByDefault
package org.questwright.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
