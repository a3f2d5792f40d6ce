/** Lets a plug-in add importers, exporters, rules, templates and room tools. */
@NonNullByDefault
package org.questwright.api.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
