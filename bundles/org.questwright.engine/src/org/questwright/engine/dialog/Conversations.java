package org.questwright.engine.dialog;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Runs a conversation from dialog to dialog, until a script stops it or the room is left. */
public final class Conversations {
  /** Dialogs that only send the player on to each other are stopped after this many turns. */
  private static final int MAX_TURNS_WITHOUT_TICK = 10_000;

  private final World world;
  private final ThingIndex thingIndex;
  private final DialogOptionStates dialogOptionStates;
  private final OptionMenu menu;
  private final ScriptRunner runner;
  private final Callbacks callbacks;
  private final Cutscenes cutscenes;
  private final Speech speech;
  private final Compatibility compatibility;

  /** A dialog that was left for another, from its start or from an option. */
  private record Step(DialogState topic, boolean fromStart) {}

  private int depth;
  private boolean stopping;
  private int lastTopic;
  private @Nullable DialogState current;
  private int runningEntry = -1;

  /** The topic that a script has asked for while the conversation is under way. */
  private @Nullable DialogState next;

  /** The entry that the next topic begins with. */
  private int nextEntry = DialogScript.STARTUP;

  public Conversations(
      World world,
      ThingIndex thingIndex,
      DialogOptionStates dialogOptionStates,
      OptionMenu menu,
      ScriptRunner runner,
      Callbacks callbacks,
      Cutscenes cutscenes,
      Speech speech,
      Compatibility compatibility) {
    this.compatibility = compatibility;
    this.world = world;
    this.thingIndex = thingIndex;
    this.dialogOptionStates = dialogOptionStates;
    this.menu = menu;
    this.runner = runner;
    this.callbacks = callbacks;
    this.cutscenes = cutscenes;
    this.speech = speech;
  }

  /** Starts a dialog once the running script has finished, or goes to it from dialog_request. */
  public void start(DialogState dialog) {
    start(dialog, DialogScript.STARTUP);
  }

  /**
   * Starts a dialog once the running script has finished, at an option's script in place of the
   * dialog's start.
   */
  public void start(DialogState dialog, int entry) {
    if (entry != DialogScript.STARTUP) {
      dialogOptionStates.option(dialog, entry);
    }
    if (world.variables.dialogRequest == Variables.NO_REQUEST) {
      if (compatibility.has(Quirk.STEERS_CONVERSATIONS) && runningEntry >= 0) {
        runner.requireBlockingAllowed();
        next = dialog;
        nextEntry = entry;
      } else {
        runner.afterScript(() -> converse(dialog, entry));
      }
    } else if (world.variables.dialogRequest != Variables.REQUEST_STOP) {
      world.variables.dialogRequest = Variables.REQUEST_TOPIC + dialog.definition.getNumber();
      nextEntry = entry;
    }
  }

  /** Ends the conversation, if there is one, once the running script has finished. */
  public void stop() {
    if (world.variables.dialogRequest != Variables.NO_REQUEST) {
      world.variables.dialogRequest = Variables.REQUEST_STOP;
    } else {
      stopping = depth > 0;
      if (compatibility.has(Quirk.STEERS_CONVERSATIONS)) {
        menu.dismiss();
      }
    }
  }

  public @Nullable DialogState topic() {
    return current;
  }

  /** Returns the option whose script is running, 0 for a topic's start, or -1. */
  public int entry() {
    return runningEntry;
  }

  /** Calls {@code dialog_request}, and returns what a dialog's script would to do as it asked. */
  public int request(int parameter) {
    EntryPoint function = callbacks.global("dialog_request");
    if (function == null) {
      // The AGS editor adds an empty one to a global script that has none.
      return DialogScript.RETURN;
    }
    world.variables.dialogRequest = Variables.REQUEST_RUNNING;
    runner.run(function, parameter);
    int asked = world.variables.dialogRequest;
    world.variables.dialogRequest = Variables.NO_REQUEST;
    return asked >= Variables.REQUEST_TOPIC
        ? asked - Variables.REQUEST_TOPIC
        : asked == Variables.REQUEST_STOP ? DialogScript.STOP : DialogScript.RETURN;
  }

  private void converse(DialogState first, int entry) {
    nextEntry = entry;
    cutscenes.stopAwaiting();
    DialogState outer = current;
    depth++;
    speech.keepBackdrop(true);
    try {
      callbacks.onEvent(GameEvent.DIALOG_START, first.definition.getNumber());
      runTopics(first);
    } finally {
      depth--;
      current = outer;
      stopping = false;
      speech.keepBackdrop(depth > 0);
    }
    callbacks.onEvent(GameEvent.DIALOG_STOP, lastTopic);
  }

  private void runTopics(DialogState first) {
    int scene = runner.scene();
    Deque<Step> history = new ArrayDeque<>();
    DialogState topic = first;
    int result = enter(topic);
    boolean starting = true;
    int tick = world.ticks;
    for (int turns = 0;
        result != DialogScript.STOP && !stopping && scene == runner.scene();
        turns++) {
      if (tick != world.ticks) {
        tick = world.ticks;
        turns = 0;
      } else if (turns > MAX_TURNS_WITHOUT_TICK) {
        throw new ScriptError(
            "dialog "
                + topic.definition.getNumber()
                + " goes round and round without waiting for the player");
      }
      if (result == DialogScript.GOTO_PREVIOUS) {
        if (history.isEmpty()) {
          return;
        }
        Step back = history.pop();
        topic = back.topic();
        // A start that led away would only lead away again.
        starting = !back.fromStart();
        result = starting ? run(topic, DialogScript.STARTUP) : DialogScript.RETURN;
      } else if (result >= 0
          && (result != topic.definition.getNumber() || nextEntry != DialogScript.STARTUP)) {
        history.push(new Step(topic, starting));
        topic = thingIndex.dialogs.get(result);
        starting = true;
        result = enter(topic);
      } else {
        starting = false;
        result = offer(topic);
      }
    }
  }

  /** Runs a topic's start, or the option that a script has asked to begin with. */
  private int enter(DialogState topic) {
    int entry = nextEntry;
    nextEntry = DialogScript.STARTUP;
    if (entry != DialogScript.STARTUP) {
      current = topic;
      runner.run(() -> menu.take(topic, entry, OptionMenu.SAY_IF_SET));
    }
    return run(topic, entry);
  }

  private int offer(DialogState topic) {
    // The menu counts as a script, so that no other starts while it waits.
    int scene = runner.scene();
    boolean asks = menu.asks(topic);
    if (asks) {
      callbacks.onEvent(GameEvent.OPTIONS_OPEN, topic.definition.getNumber());
    }
    current = topic;
    int choice = runner.run(() -> menu.choose(topic, OptionMenu.SAY_IF_SET));
    if (asks) {
      callbacks.onEvent(GameEvent.OPTIONS_CLOSE, topic.definition.getNumber(), choice);
    }
    if (choice == OfferedOptions.NONE || scene != runner.scene()) {
      return DialogScript.STOP;
    }
    return choice == OfferedOptions.TYPED
        ? runner.run(() -> request(topic.definition.getNumber()))
        : run(topic, choice);
  }

  private int run(DialogState topic, int entry) {
    current = topic;
    lastTopic = topic.definition.getNumber();
    callbacks.onEvent(GameEvent.DIALOG_RUN, lastTopic, entry);
    return runner.run(() -> runEntry(topic, entry));
  }

  private int runEntry(DialogState topic, int entry) {
    runningEntry = entry;
    next = null;
    try {
      int result = dialogOptionStates.script(topic).run(entry);
      DialogState asked = next;
      return asked == null ? result : asked.definition.getNumber();
    } finally {
      runningEntry = -1;
    }
  }
}
