package org.questwright.engine.loop;

import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.input.Input;
import org.questwright.engine.speech.TimedText;
import org.questwright.engine.world.InputEnums;
import org.questwright.engine.world.World;

/**
 * Passes each click and key to the first of these that takes it: a cutscene, a wait, speech, a GUI
 * or a script.
 */
public final class InputDispatcher {
  private static final int CONTROL_D = 4;
  private static final String ON_KEY = "on_key_press";
  private static final String ON_CLICK = "on_mouse_click";

  private final World world;
  private final Input input;
  private final Cutscenes cutscenes;
  private final Blocking blocking;
  private final TimedText timedText;
  private final Guis guis;
  private final EventQueue events;
  private final Callbacks callbacks;
  private final ScriptRunner runner;
  private final DebugTools debug;

  public InputDispatcher(
      World world,
      Input input,
      Cutscenes cutscenes,
      Blocking blocking,
      TimedText timedText,
      Guis guis,
      EventQueue events,
      Callbacks callbacks,
      ScriptRunner runner,
      DebugTools debug) {
    this.world = world;
    this.input = input;
    this.cutscenes = cutscenes;
    this.blocking = blocking;
    this.timedText = timedText;
    this.guis = guis;
    this.events = events;
    this.callbacks = callbacks;
    this.runner = runner;
    this.debug = debug;
  }

  void read() {
    guis.tickControls();
    int button = input.takeClick();
    if (button != 0) {
      click(button);
    }
    int wheel = input.takeWheel();
    if (wheel != 0) {
      postClick(wheel);
    }
    Input.KeyPress modifier = input.takeModifier();
    if (modifier != null && !world.options.oldKeyboard && !world.skipping && !runner.isBusy()) {
      events.post(() -> callbacks.claimable(ON_KEY, modifier.plain(), modifier.modifiers()));
    }
    Input.KeyPress key = input.takeKey();
    if (key != null) {
      press(key);
    }
  }

  private void click(int button) {
    int cause = InputEnums.Devices.MOUSE | button;
    cutscenes.clicked(button);
    boolean taken =
        world.skipping
            || blocking.interrupt(cause)
            || noted(timedText.click(), cause)
            || !world.isInterfaceEnabled()
            || guis.click(button);
    if (!taken) {
      postClick(button);
    }
  }

  private void postClick(int button) {
    int x = guis.parts.screen().units(world.mouse.x);
    int y = guis.parts.screen().units(world.mouse.y);
    events.post(() -> callbacks.claimable(ON_CLICK, button, x, y));
  }

  /** Notes what has ended a speech, if anything has. */
  private boolean noted(boolean ended, int cause) {
    if (ended) {
      blocking.note(cause);
    }
    return ended;
  }

  private void press(Input.KeyPress key) {
    int code = world.options.oldKeyboard ? key.code() : key.plain();
    int cause = InputEnums.Devices.KEYBOARD | key.modifiers() | code;
    cutscenes.keyPressed(key.code());
    boolean taken =
        world.skipping
            || noted(timedText.key(key.code()), cause)
            || blocking.interrupt(cause)
            || runner.isBusy()
            || guis.key(key);
    if (taken) {
      return;
    }
    if (key.code() == CONTROL_D && world.variables.debugMode != 0) {
      events.post(debug::describeRoom);
    } else if (code != 0) {
      events.post(() -> callbacks.claimable(ON_KEY, code, key.modifiers()));
    }
    if (!world.options.oldKeyboard && key.typed() != 0) {
      events.post(() -> callbacks.claimable("on_text_input", key.typed()));
    }
  }
}
