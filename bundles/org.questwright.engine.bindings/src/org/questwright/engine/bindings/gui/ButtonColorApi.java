package org.questwright.engine.bindings.gui;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.This;
import org.questwright.engine.world.ButtonState;

/** Implements the members of the script type {@code Button} that colour one without a sprite. */
@ScriptApi("Button")
public final class ButtonColorApi {
  private static final String SINCE = ControlLookApi.SINCE;

  /** How a button answers the mouse. */
  @ScriptEnum(
      value = "GUIButtonColorStyle",
      help = "Whether a button's colours follow the mouse.",
      available = @Available(since = SINCE))
  public static final class Style {
    @ScriptConstant("eGUIButtonDefault")
    public static final int PLAIN = ButtonState.PLAIN;

    @ScriptConstant("eGUIButtonDynamic")
    public static final int CHANGING = ButtonState.CHANGING;

    @ScriptConstant("eGUIButtonDynamicFlat")
    public static final int FLAT = ButtonState.FLAT;

    private Style() {}
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "Whether the MouseOver and Pushed colours are used, and whether the border is flat.")
  public @As("GUIButtonColorStyle") int getColorStyle(@This ButtonState button) {
    return button.colorStyle;
  }

  public void setColorStyle(@This ButtonState button, int style) {
    if (style >= Style.PLAIN && style <= Style.FLAT) {
      button.colorStyle = style;
    }
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The colour of the border's shaded sides.")
  public int getBorderShadeColor(@This ButtonState button) {
    return button.shadeColor;
  }

  public void setBorderShadeColor(@This ButtonState button, int color) {
    button.shadeColor = color;
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "The background under the mouse.")
  public int getMouseOverBackgroundColor(@This ButtonState button) {
    return button.underMouse.background;
  }

  public void setMouseOverBackgroundColor(@This ButtonState button, int color) {
    button.underMouse.background = color;
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "A flat border under the mouse.")
  public int getMouseOverBorderColor(@This ButtonState button) {
    return button.underMouse.border;
  }

  public void setMouseOverBorderColor(@This ButtonState button, int color) {
    button.underMouse.border = color;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The text's colour under the mouse.")
  public int getMouseOverTextColor(@This ButtonState button) {
    return button.underMouse.text;
  }

  public void setMouseOverTextColor(@This ButtonState button, int color) {
    button.underMouse.text = color;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The background while the button is held down.")
  public int getPushedBackgroundColor(@This ButtonState button) {
    return button.whilePushed.background;
  }

  public void setPushedBackgroundColor(@This ButtonState button, int color) {
    button.whilePushed.background = color;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "A flat border while the button is held down.")
  public int getPushedBorderColor(@This ButtonState button) {
    return button.whilePushed.border;
  }

  public void setPushedBorderColor(@This ButtonState button, int color) {
    button.whilePushed.border = color;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The text's colour while the button is held down.")
  public int getPushedTextColor(@This ButtonState button) {
    return button.whilePushed.text;
  }

  public void setPushedTextColor(@This ButtonState button, int color) {
    button.whilePushed.text = color;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "Whether the mouse is on the button.")
  public boolean getIsHighlighted(@This ButtonState button) {
    return button.gui.hovered == button;
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "Whether the button is held down.")
  public boolean getIsPushed(@This ButtonState button) {
    return button.isPushed();
  }
}
