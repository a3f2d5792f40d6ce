package org.questwright.engine.loop;

import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.input.Input;
import org.questwright.engine.save.GameState;
import org.questwright.engine.scene.Transitions;
import org.questwright.engine.snapshot.SaveException;
import org.questwright.engine.snapshot.Snapshot;

/**
 * Puts a game back to a snapshot of its own, after its run was cut off anywhere. Its scripts do not
 * learn of that.
 */
public final class Rewinder {
  private final GameState state;
  private final ScriptRunner runner;
  private final EventQueue events;
  private final Input input;
  private final Cutscenes cutscenes;
  private final Transitions transitions;

  public Rewinder(
      GameState state,
      ScriptRunner runner,
      EventQueue events,
      Input input,
      Cutscenes cutscenes,
      Transitions transitions) {
    this.state = state;
    this.runner = runner;
    this.events = events;
    this.input = input;
    this.cutscenes = cutscenes;
    this.transitions = transitions;
  }

  public void rewind(Snapshot snapshot) throws SaveException {
    runner.changeScene();
    events.clear();
    input.reset();
    cutscenes.interrupt();
    transitions.abandon();
    state.putOwn(snapshot);
  }
}
