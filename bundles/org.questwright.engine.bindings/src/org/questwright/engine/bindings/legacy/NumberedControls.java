package org.questwright.engine.bindings.legacy;

import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.script.runtime.ScriptError;

/** Finds a control of a given kind by the numbers that old functions take. */
record NumberedControls(ThingIndex things) {
  ButtonState button(int gui, int control) {
    if (find(gui, control) instanceof ButtonState button) {
      return button;
    }
    throw wrongKind(gui, control, "button");
  }

  LabelState label(int gui, int control) {
    if (find(gui, control) instanceof LabelState label) {
      return label;
    }
    throw wrongKind(gui, control, "label");
  }

  SliderState slider(int gui, int control) {
    if (find(gui, control) instanceof SliderState slider) {
      return slider;
    }
    throw wrongKind(gui, control, "slider");
  }

  TextBoxState textBox(int gui, int control) {
    if (find(gui, control) instanceof TextBoxState box) {
      return box;
    }
    throw wrongKind(gui, control, "text box");
  }

  ListBoxState listBox(int gui, int control) {
    if (find(gui, control) instanceof ListBoxState list) {
      return list;
    }
    throw wrongKind(gui, control, "list box");
  }

  private ControlState find(int gui, int control) {
    return things.guis.get(gui).control(control);
  }

  private static ScriptError wrongKind(int gui, int control, String kind) {
    return new ScriptError("control " + control + " on GUI " + gui + " is not a " + kind);
  }
}
