package org.questwright.engine.world;

import org.questwright.engine.script.declare.ScriptType;
import org.questwright.model.game.Button;

/** A button. */
@ScriptType(value = "Button", help = "A control to click.")
public final class ButtonState extends TextControlState {
  public final Pose pose = new Pose();
  public int image;
  public int mouseOverImage;
  public int pushedImage;
  public boolean clipsImage;

  ButtonState(Button definition, GuiState gui) {
    super(definition, gui, definition.getText());
    image = definition.getImage();
    mouseOverImage = definition.getMouseOverImage();
    pushedImage = definition.getPushedImage();
    clipsImage = definition.isClipImage();
  }

  public Button button() {
    return (Button) definition;
  }
}
