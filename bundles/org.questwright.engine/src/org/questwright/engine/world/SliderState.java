package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.Slider;

/** A slider. */
@ScriptType(value = "Slider", help = "A control with a handle that is dragged along a bar.")
public final class SliderState extends ControlState {
  public int minimum;
  public int maximum;
  public int value;
  public int handleImage;
  public int handleOffset;
  public int backgroundImage;
  public int handleColor;
  public int shadeColor;

  SliderState(Slider definition, GuiState gui) {
    super(definition, gui);
    solid = true;
    backgroundColor = definition.getBackgroundColor();
    border = true;
    borderColor = definition.getBorderColor();
    shadeColor = definition.getShadeColor();
    handleColor = definition.getHandleColor();
    minimum = definition.getMinimum();
    maximum = definition.getMaximum();
    handleImage = definition.getHandleImage();
    handleOffset = definition.getHandleOffset();
    backgroundImage = definition.getBackgroundImage();
    moveTo(definition.getValue());
  }

  public boolean isHorizontal() {
    return width > height;
  }

  /** Sets the value, or the nearest that is in range. */
  public void moveTo(long wanted) {
    value = (int) Math.max(minimum, Math.min(maximum, wanted));
  }
}
