package org.questwright.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.SharedLayouts;
import org.questwright.compiler.link.Unit;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.check.CheckedScript;
import org.questwright.script.environment.Environment;
import org.questwright.script.source.Source;

/**
 * All that is known about a game's scripts and dialogs.
 *
 * @param builtIn what the engine and the model give to every script
 * @param dialogs the text of each dialog as its author wrote it, by its file
 */
public record CheckedGame(
    Environment builtIn,
    List<CheckedScript> headers,
    List<Unit> units,
    Map<String, Source> dialogs,
    Linker linker,
    SharedLayouts layouts,
    List<Diagnostic> diagnostics) {
  public Stream<CheckedScript> scripts() {
    return Stream.concat(headers.stream(), units.stream().map(Unit::script));
  }

  public Optional<CheckedScript> script(String file) {
    return scripts().filter(script -> script.file().equals(file)).findFirst();
  }

  public Optional<Unit> unit(String file) {
    return units.stream().filter(unit -> unit.script().file().equals(file)).findFirst();
  }
}
