package org.questwright.engine.bindings.gui;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.This;
import org.questwright.engine.world.ControlState;

/**
 * Implements the members of script types that give any control a background, a border and a
 * padding.
 */
@ScriptApi("GUIControl")
public final class ControlLookApi {
  public static final String SINCE = "3.6.3";

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The colour behind the control, if SolidBackground is on.")
  public int getBackgroundColor(@This ControlState control) {
    return control.backgroundColor;
  }

  public void setBackgroundColor(@This ControlState control, int color) {
    control.backgroundColor = color;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "Whether the control is filled with BackgroundColor.")
  public boolean getSolidBackground(@This ControlState control) {
    return control.solid;
  }

  public void setSolidBackground(@This ControlState control, boolean solid) {
    control.solid = solid;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "Whether there is a line around the control.")
  public boolean getShowBorder(@This ControlState control) {
    return control.border;
  }

  public void setShowBorder(@This ControlState control, boolean shown) {
    control.border = shown;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The border's colour, or that of its lit sides.")
  public int getBorderColor(@This ControlState control) {
    return control.borderColor();
  }

  public void setBorderColor(@This ControlState control, int color) {
    control.borderColor = color;
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "The border's thickness.")
  public int getBorderWidth(@This ControlState control) {
    return control.borderWidth;
  }

  public void setBorderWidth(@This ControlState control, int width) {
    control.borderWidth = Math.max(0, width);
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The gap between the border and the contents, at the left and right.")
  public int getPaddingX(@This ControlState control) {
    return control.paddingX;
  }

  public void setPaddingX(@This ControlState control, int gap) {
    control.paddingX = Math.max(0, gap);
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The gap between the border and the contents, at the top and bottom.")
  public int getPaddingY(@This ControlState control) {
    return control.paddingY;
  }

  public void setPaddingY(@This ControlState control, int gap) {
    control.paddingY = Math.max(0, gap);
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "Whether its text is translated, and follows the game's direction of writing.")
  public boolean getTranslated(@This ControlState control) {
    return control.translated;
  }

  public void setTranslated(@This ControlState control, boolean translated) {
    control.translated = translated;
  }
}
