package org.questwright.engine.loop;

import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.input.Input;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.world.World;

/** Hands each click and key to the first who wants it: cutscene, wait, speech, GUI or script. */
public final class Commands {
  private static final int CONTROL_D = 4;
  private static final String ON_CLICK = "on_mouse_click";

  private final World world;
  private final Input input;
  private final Cutscenes cutscenes;
  private final Blocking blocking;
  private final Speech speech;
  private final Guis guis;
  private final EventQueue events;
  private final Callbacks callbacks;
  private final ScriptRunner runner;
  private final DebugTools debug;

  public Commands(
      World world,
      Input input,
      Cutscenes cutscenes,
      Blocking blocking,
      Speech speech,
      Guis guis,
      EventQueue events,
      Callbacks callbacks,
      ScriptRunner runner,
      DebugTools debug) {
    this.world = world;
    this.input = input;
    this.cutscenes = cutscenes;
    this.blocking = blocking;
    this.speech = speech;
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
      events.post(() -> callbacks.claimable(ON_CLICK, wheel));
    }
    Input.KeyPress key = input.takeKey();
    if (key != null) {
      press(key);
    }
  }

  private void click(int button) {
    cutscenes.clicked(button);
    boolean taken =
        world.skipping
            || blocking.interrupt(true)
            || speech.click()
            || !world.isInterfaceEnabled()
            || guis.click(button);
    if (!taken) {
      events.post(() -> callbacks.claimable(ON_CLICK, button));
    }
  }

  private void press(Input.KeyPress key) {
    cutscenes.keyPressed(key.code());
    boolean taken =
        world.skipping
            || speech.key(key.code())
            || blocking.interrupt(false)
            || runner.isBusy()
            || guis.key(key);
    if (taken || key.code() == 0) {
      return;
    }
    if (key.code() == CONTROL_D && world.variables.debugMode != 0) {
      events.post(debug::describeRoom);
    } else {
      events.post(() -> callbacks.claimable("on_key_press", key.code()));
    }
  }
}
