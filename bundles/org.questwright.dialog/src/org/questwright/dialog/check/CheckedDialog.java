package org.questwright.dialog.check;

import java.util.List;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.tree.CheckedScript;

/** A dialog's options, and a script with one function for each entry point. */
public record CheckedDialog(List<DialogScript.Option> options, CheckedScript script) {}
