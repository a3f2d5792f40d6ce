package org.questwright.script.runtime.catalog;

import org.questwright.api.script.Available;

/**
 * Says which games see a part of the script API: the values of its {@link Available} annotation.
 *
 * @param since the first API level that has it, or "0"
 * @param until the first compatibility level that hides it, or empty
 */
public record Availability(String since, String until, Available.Legacy legacy) {}
