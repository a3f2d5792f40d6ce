package org.questwright.engine.world;

import org.questwright.model.game.Font;
import org.questwright.model.game.TextControl;

/** A control that shows text. */
public abstract sealed class TextControlState extends ControlState
    permits ButtonState, LabelState, TextBoxState, ListBoxState {
  public String text;
  public int font;
  public int textColor;

  TextControlState(TextControl definition, GuiState gui, String text) {
    super(definition, gui);
    Font chosen = definition.getFont();
    this.text = text;
    font = chosen == null ? 0 : chosen.getNumber();
    textColor = definition.getTextColor();
  }
}
