package org.questwright.engine.dialog;

import java.util.List;
import java.util.function.Supplier;
import org.questwright.engine.world.DialogState;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.Scripts;

/** Gives the options of each dialog, and keeps track of which are switched on or were chosen. */
public final class DialogOptionStates {
  private final Supplier<Scripts> scripts;

  public DialogOptionStates(Supplier<Scripts> scripts) {
    this.scripts = scripts;
  }

  DialogScript script(DialogState dialog) {
    int number = dialog.definition.getNumber();
    return scripts
        .get()
        .dialog(number)
        .orElseThrow(() -> new ScriptError("dialog " + number + " has no script"));
  }

  /** Returns the highest number of an option. */
  public int optionCount(DialogState dialog) {
    return script(dialog).options().stream().mapToInt(DialogScript.Option::number).max().orElse(0);
  }

  public DialogScript.Option option(DialogState dialog, int number) {
    return script(dialog).options().stream()
        .filter(option -> option.number() == number)
        .map(option -> reworded(dialog, option))
        .findFirst()
        .orElseThrow(
            () ->
                new ScriptError(
                    "dialog " + dialog.definition.getNumber() + " has no option " + number));
  }

  public int state(DialogState dialog, int number) {
    return dialog.switched.getOrDefault(
        number, option(dialog, number).shown() ? DialogState.ON : DialogState.OFF);
  }

  /** Switches an option, unless it is off for ever. An unknown state switches it off. */
  public void setState(DialogState dialog, int number, int state) {
    if (state(dialog, number) != DialogState.OFF_FOREVER) {
      boolean known = state == DialogState.ON || state == DialogState.OFF_FOREVER;
      dialog.switched.put(number, known ? state : DialogState.OFF);
    }
  }

  public List<DialogScript.Option> offered(DialogState dialog) {
    return script(dialog).options().stream()
        .filter(option -> state(dialog, option.number()) == DialogState.ON)
        .map(option -> reworded(dialog, option))
        .toList();
  }

  private static DialogScript.Option reworded(DialogState dialog, DialogScript.Option option) {
    String text = dialog.texts.get(option.number());
    return text == null
        ? option
        : new DialogScript.Option(option.number(), text, option.shown(), option.said());
  }
}
