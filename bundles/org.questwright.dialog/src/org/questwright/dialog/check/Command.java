package org.questwright.dialog.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.engine.script.DialogScript;

/** The commands of dialogs, each with the script that it stands for. */
public enum Command {
  RETURN("", true, "return " + DialogScript.RETURN + ";"),
  STOP("", true, "return " + DialogScript.STOP + ";"),
  GOTO_PREVIOUS("", true, "return " + DialogScript.GOTO_PREVIOUS + ";"),
  GOTO_DIALOG("DIALOG", true, "return %s;"),
  NEW_ROOM("NUMBER", true, "{ player.ChangeRoom(%s); return " + DialogScript.STOP + "; }"),
  OPTION_OFF_FOREVER("OPTION", false, "this.SetOptionState(%s, eOptionOffForever);"),
  OPTION_OFF("OPTION", false, "this.SetOptionState(%s, eOptionOff);"),
  OPTION_ON("OPTION", false, "this.SetOptionState(%s, eOptionOn);"),
  RUN_SCRIPT(
      "NUMBER",
      false,
      "{ int __next = _run_dialog_request(%s); if (__next != "
          + DialogScript.RETURN
          + ") return __next; }"),
  PLAY_SOUND("NUMBER", false, "PlaySound(%s);"),
  ADD_INV("NUMBER", false, "player.AddInventory(inventory[%s]);"),
  LOSE_INV("NUMBER", false, "player.LoseInventory(inventory[%s]);"),
  GIVE_SCORE("NUMBER", false, "GiveScore(%s);"),
  SET_GLOBALINT("NUMBER NUMBER", false, "SetGlobalInt(%s, %s);"),
  SET_SPEECH_VIEW("CHARACTER NUMBER", false, "%s.SpeechView = %s;");

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final List<String> parameters;
  private final boolean ends;
  private final String script;

  Command(String parameters, boolean ends, String script) {
    this.parameters = parameters.isEmpty() ? List.of() : List.of(parameters.split(" "));
    this.ends = ends;
    this.script = script;
  }

  /** Finds the command that a word is. As in AGS, a number may follow it without a space. */
  static Optional<Command> of(String text) {
    String bare = Cast.folded(text).replaceFirst("\\d+$", "");
    return Stream.of(values()).filter(it -> it.word.equals(bare)).findFirst();
  }

  public String word() {
    return word;
  }

  List<String> parameters() {
    return parameters;
  }

  /** Tells whether it leaves the entry point. */
  public boolean ends() {
    return ends;
  }

  String script(List<String> arguments) {
    return script.formatted(arguments.toArray());
  }
}
