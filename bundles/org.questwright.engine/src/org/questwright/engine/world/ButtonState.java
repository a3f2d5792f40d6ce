package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.Button;

/** A button. */
@ScriptType(value = "Button", help = "A control to click.")
public final class ButtonState extends TextControlState {
  public final Pose pose = new Pose();
  public int image;
  public int mouseOverImage;
  public int pushedImage;
  public boolean clipsImage;
  public boolean wraps;
  public int paddingX;
  public int paddingY;

  /** The percentage for the sounds of its animation. */
  public int volume = 100;

  ButtonState(Button definition, GuiState gui) {
    super(definition, gui, definition.getText());
    image = definition.getImage();
    mouseOverImage = definition.getMouseOverImage();
    pushedImage = definition.getPushedImage();
    clipsImage = definition.isClipImage();
    alignment = definition.getAlignment();
    wraps = definition.isWrapText();
    paddingX = definition.getPaddingX();
    paddingY = definition.getPaddingY();
  }

  public Button button() {
    return (Button) definition;
  }

  /** Tells whether it is held down with the mouse still on it. */
  public boolean isPushed() {
    return gui.pressed == this && gui.hovered == this;
  }

  /** Returns the sprite that goes with what the mouse is doing. */
  public int shownImage() {
    if (isPushed() && pushedImage > 0) {
      return pushedImage;
    }
    return gui.hovered == this && mouseOverImage > 0 ? mouseOverImage : image;
  }

  /** Stops showing a sprite that no longer exists. */
  public void forget(int sprite) {
    image = image == sprite ? 0 : image;
    mouseOverImage = mouseOverImage == sprite ? 0 : mouseOverImage;
    pushedImage = pushedImage == sprite ? 0 : pushedImage;
  }
}
