package org.questwright.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.SharedLayouts;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.check.CheckedScript;
import org.questwright.script.environment.Environment;
import org.questwright.script.source.Source;

/**
 * The checked scripts and dialogs of a whole game, with their diagnostics.
 *
 * @param builtIn what the engine and the model give to every script
 * @param dialogs the text of each dialog as its author wrote it, by its file
 */
public record CheckedGame(
    Environment builtIn,
    List<CheckedScript> headers,
    List<CompilationUnit> units,
    Map<String, Source> dialogs,
    Linker linker,
    SharedLayouts layouts,
    List<Diagnostic> diagnostics) {
  public Stream<CheckedScript> scripts() {
    return Stream.concat(headers.stream(), units.stream().map(CompilationUnit::script));
  }

  public Optional<CheckedScript> script(String file) {
    return scripts().filter(script -> script.file().equals(file)).findFirst();
  }

  public Optional<CompilationUnit> unit(String file) {
    return units.stream().filter(unit -> unit.script().file().equals(file)).findFirst();
  }
}
