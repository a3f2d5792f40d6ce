package org.questwright.engine.session;

import java.util.Collections;
import java.util.List;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.OverlayState;
import org.questwright.model.game.Dialog;
import org.questwright.pathfinding.Point;
import org.questwright.script.runtime.program.DialogScript;

/** The options of a dialog, from which a running game waits for the player to choose. */
public final class OptionPrompt implements Prompt {
  private final InputWait.Choice choice;
  private final MouseState mouse;

  OptionPrompt(InputWait.Choice choice, MouseState mouse) {
    this.choice = choice;
    this.mouse = mouse;
  }

  public Dialog dialog() {
    return choice.dialog().definition;
  }

  public List<DialogScript.Option> options() {
    return Collections.unmodifiableList(choice.options());
  }

  /** Tells whether the player may type a line in place of choosing. */
  public boolean allowsTyping() {
    return choice.typing();
  }

  /** Tells whether a script decides, from tick to tick, which option is marked. */
  public boolean isMarkedByScript() {
    return choice.steered();
  }

  /** Returns where on the screen the options are shown. */
  public PixelBox bounds() {
    OverlayState shown = choice.shown();
    return new PixelBox(shown.x, shown.y, shown.picture().width(), shown.picture().height());
  }

  /** Returns the number of the option under the mouse, or of the one that a script has marked. */
  public int markedOption() {
    return choice.pointedAt().getAsInt();
  }

  /**
   * Returns the number of the option that the mouse would mark on a pixel. This runs any script
   * that draws the options, and so may throw a {@link ScriptError}.
   */
  public int optionAt(Point pixel) {
    int x = mouse.x;
    int y = mouse.y;
    mouse.x = pixel.x();
    mouse.y = pixel.y();
    try {
      return markedOption();
    } finally {
      mouse.x = x;
      mouse.y = y;
    }
  }

  /** Tells whether a later prompt is still this one, and not the same options shown again. */
  public boolean continuesAs(Prompt later) {
    return later instanceof OptionPrompt other && other.choice.options() == choice.options();
  }
}
