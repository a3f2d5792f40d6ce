package org.questwright.script.runtime.values;

import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** What the variable {@code system} points to. It has no state, as all members are static. */
@ScriptType(value = "System", help = "The computer that the game runs on.")
@SavedType("SystemApi$Machine")
public enum ScriptSystem {
  @Saved("THIS_ONE")
  THIS_ONE
}
