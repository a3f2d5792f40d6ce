package org.questwright.engine.session;

import org.questwright.engine.input.Input;
import org.questwright.engine.loop.GameLoop;
import org.questwright.engine.world.InputWait;
import org.questwright.pathfinding.Point;

/** The clock, the mouse and the modes of a running game, as they are at each call. */
public final class GameStatus {
  private final Services services;

  GameStatus(Services services) {
    this.services = services;
  }

  /** Returns how many ticks the game has run. Restoring a state turns this back. */
  public int ticks() {
    return services.world().ticks;
  }

  public int ticksPerSecond() {
    return services.world().ticksPerSecond;
  }

  /**
   * Returns how many ticks have passed since an earlier count, for a frontend that was not asked in
   * between. It is at least 1, even if a state was restored.
   */
  public int ticksSince(int earlier) {
    return Math.max(1, Math.min(ticks() - earlier, GameLoop.SKIPPED_TICKS_PER_POLL));
  }

  /** Tells whether the first room has been loaded. */
  public boolean hasRoom() {
    return services.world().currentRoom != null;
  }

  /** Returns what a script waits for the player to do. */
  public Prompt prompt() {
    InputWait wait = services.world().inputWait;
    if (wait instanceof InputWait.Dismissal dismissal) {
      return new Prompt.Dismissal(dismissal.byClick(), dismissal.byKey());
    } else if (wait instanceof InputWait.Choice choice) {
      return new OptionPrompt(choice, services.world().mouse);
    }
    return wait == null ? Prompt.Plain.NONE : Prompt.Plain.BUILT_IN_DIALOG;
  }

  /** Tells whether the script that is running may call a function that waits. */
  public boolean mayScriptBlock() {
    return services.scriptRunner().mayBlock();
  }

  /** Tells whether a script is running or waiting, or an event is being handled. */
  public boolean isBusy() {
    return !services.eventQueue().isOpen();
  }

  public boolean isInterfaceEnabled() {
    return services.world().isInterfaceEnabled();
  }

  public boolean isSkippingCutscene() {
    return services.world().skipping;
  }

  /** Returns how many reasons there are for the game to be paused. */
  public int pauses() {
    return services.world().pauses;
  }

  /** Tells whether a GUI has dropped down at the top of the screen, which pauses the game once. */
  public boolean hasDroppedGui() {
    return services.world().mouse.droppedGui != null;
  }

  /** Returns the cursor mode, by the number that scripts know it by. */
  public int cursorMode() {
    return services.world().mouse.mode;
  }

  /** Returns the pixel of the screen that the mouse is on. */
  public Point mouse() {
    return new Point(services.world().mouse.x, services.world().mouse.y);
  }

  public boolean isLeftButtonDown() {
    return services.input().isButtonDown(Input.LEFT);
  }

  /** Tells whether no key or button is down, and none waits to be handled. */
  public boolean isInputQuiet() {
    return services.input().isQuiet();
  }

  /** Tells whether scripts get typed characters as key codes, as they did before AGS 3.6. */
  public boolean usesOldKeyboard() {
    return services.world().options.oldKeyboard;
  }

  /** Returns the name of the language that the run was started in, or empty for the game's own. */
  public String startingTranslation() {
    return services.runOptions().translation();
  }
}
