package org.questwright.compiler;

import java.util.List;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.Unit;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.tree.CheckedScript;

/** All that is known about a game's scripts and dialogs. */
record CheckedGame(
    List<CheckedScript> headers, List<Unit> units, Linker linker, List<Diagnostic> diagnostics) {}
