package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;
import org.questwright.model.game.Button;

/** A button. */
@ScriptType(value = "Button", help = "A control to click.")
public final class ButtonState extends TextControlState {
  /** The values of {@link #colorStyle}. */
  public static final int PLAIN = 0;

  public static final int CHANGING = 1;
  public static final int FLAT = 2;

  /** The colours that a button takes from the mouse, unless its style is plain. */
  public static final class Tones {
    public int background;
    public int border;
    public int text;
  }

  public final Pose pose = new Pose();
  public int image;
  public int mouseOverImage;
  public int pushedImage;
  public boolean clipsImage;
  public boolean wraps;
  public int colorStyle;
  public int shadeColor;
  public final Tones underMouse = new Tones();
  public final Tones whilePushed = new Tones();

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
    solid = definition.isSolidBackground();
    backgroundColor = definition.getBackgroundColor();
    border = definition.isBorder();
    borderColor = definition.getBorderColor();
    shadeColor = definition.getShadeColor();
    colorStyle = definition.getColorStyle().getValue();
    underMouse.background = definition.getMouseOverBackgroundColor();
    underMouse.border = definition.getMouseOverBorderColor();
    underMouse.text = definition.getMouseOverTextColor();
    whilePushed.background = definition.getPushedBackgroundColor();
    whilePushed.border = definition.getPushedBorderColor();
    whilePushed.text = definition.getPushedTextColor();
    // The model counts from the edge, and not from the border.
    paddingX = definition.getPaddingX() - (border ? borderWidth : 0);
    paddingY = definition.getPaddingY() - (border ? borderWidth : 0);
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

  /** Returns the colours that go with what the mouse is doing, if they are not the usual ones. */
  public @Nullable Tones tones() {
    return colorStyle == PLAIN || gui.hovered != this
        ? null
        : isPushed() ? whilePushed : underMouse;
  }
}
