package org.questwright.snapshot;

import java.util.List;
import org.questwright.script.runtime.state.StateType;

/**
 * What an engine's saved games hold, and how older ones are brought up to date.
 *
 * @param types the descriptions of the engine's saved types, whose keys are those of the latest
 *     version
 */
public record SaveFormat(List<StateType> types, Migrations migrations) {}
