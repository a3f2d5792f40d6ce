package org.questwright.dialog.check;

import java.util.List;
import org.questwright.script.check.CheckedScript;
import org.questwright.script.runtime.program.DialogScript;

/**
 * The result of checking a dialog: its options, and a script with one function for each entry
 * point.
 */
public record CheckedDialog(List<DialogScript.Option> options, CheckedScript script) {}
