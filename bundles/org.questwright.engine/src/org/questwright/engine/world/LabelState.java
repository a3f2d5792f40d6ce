package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.Label;
import org.questwright.script.runtime.state.SavedType;

/** A label. */
@ScriptType(value = "Label", help = "A control that shows wrapped text.")
@SavedType(value = "LabelState", inPlace = true)
public final class LabelState extends TextControlState {
  LabelState(Label definition, GuiState gui) {
    super(definition, gui, definition.getText());
    alignment = definition.getAlignment();
    // Before AGS 3.6.3, every label starts out letting clicks through, whatever the editor says.
    clickable &= isFrom("3.6.3");
  }
}
