package org.questwright.script.runtime.values;

import org.questwright.api.script.ScriptType;

/** What the variable {@code system} points to. It has no state, as all members are static. */
@ScriptType(value = "System", help = "The computer that the game runs on.")
public enum Machine {
  THIS_ONE
}
