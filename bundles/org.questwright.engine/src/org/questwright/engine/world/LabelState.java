package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.Label;

/** A label. */
@ScriptType(value = "Label", help = "A control that shows wrapped text.")
public final class LabelState extends TextControlState {
  LabelState(Label definition, GuiState gui) {
    super(definition, gui, definition.getText());
    alignment = definition.getAlignment();
  }

  public Label label() {
    return (Label) definition;
  }
}
