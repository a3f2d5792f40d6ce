package org.questwright.engine.bindings.gui;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.This;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.TextControlState;
import org.questwright.engine.world.World;

/** The attribute {@code TextOutlineColor}, which each kind of control with a text declares. */
public final class TextOutlineApi {
  private static final String HELP = "The colour of the outline, if the control's font has one.";

  private TextOutlineApi() {}

  /** Declares {@code TextOutlineColor} for {@code Button}. */
  @ScriptApi("Button")
  public record OfButton(World world) {
    @ScriptAttribute(available = @Available(since = ControlLookApi.SINCE), help = HELP)
    public int getTextOutlineColor(@This ButtonState control) {
      return colorOf(control, world);
    }

    public void setTextOutlineColor(@This ButtonState control, int color) {
      control.outlineColor = color;
    }
  }

  /** Declares {@code TextOutlineColor} for {@code Label}. */
  @ScriptApi("Label")
  public record OfLabel(World world) {
    @ScriptAttribute(available = @Available(since = ControlLookApi.SINCE), help = HELP)
    public int getTextOutlineColor(@This LabelState control) {
      return colorOf(control, world);
    }

    public void setTextOutlineColor(@This LabelState control, int color) {
      control.outlineColor = color;
    }
  }

  /** Declares {@code TextOutlineColor} for {@code TextBox}. */
  @ScriptApi("TextBox")
  public record OfTextBox(World world) {
    @ScriptAttribute(available = @Available(since = ControlLookApi.SINCE), help = HELP)
    public int getTextOutlineColor(@This TextBoxState control) {
      return colorOf(control, world);
    }

    public void setTextOutlineColor(@This TextBoxState control, int color) {
      control.outlineColor = color;
    }
  }

  /** Declares {@code TextOutlineColor} for {@code ListBox}. */
  @ScriptApi("ListBox")
  public record OfListBox(World world) {
    @ScriptAttribute(available = @Available(since = ControlLookApi.SINCE), help = HELP)
    public int getTextOutlineColor(@This ListBoxState control) {
      return colorOf(control, world);
    }

    public void setTextOutlineColor(@This ListBoxState control, int color) {
      control.outlineColor = color;
    }
  }

  private static int colorOf(TextControlState control, World world) {
    return control.outlineColor < 0 ? world.variables.shadowColor : control.outlineColor;
  }
}
