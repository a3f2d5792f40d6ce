package org.questwright.engine.world;

import java.util.List;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptType;
import org.questwright.model.game.TextWindow;

/** The frame that messages, speech or dialog options are shown in. */
@ScriptType(
    value = "TextWindowGUI",
    help = "A frame for messages, speech or dialog options.",
    available = @Available(since = "3.5.0"))
public final class TextWindowState extends GuiState {
  public int textColor;
  public int padding;

  TextWindowState(TextWindow definition) {
    super(definition, List.of());
    textColor = definition.getTextColor();
    padding = definition.getPadding();
  }
}
