package org.questwright.compiler.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.environment.EngineFunctions;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.symbol.Symbol;

/** Finds the script that defines an imported function or global variable. */
public final class Linker {
  /** A definition, and the script that has it. */
  public record Found<T extends Symbol>(CompilationUnit unit, T symbol) {}

  private final Map<String, CompilationUnit> functions = new HashMap<>();
  private final Map<String, CompilationUnit> variables = new HashMap<>();
  private final Optional<CompilationUnit> sharedByDialogs;
  private final EngineFunctions builtIn;

  /**
   * Offers every function and exported variable of some scripts. As in AGS, the first wins.
   *
   * @param sharedByDialogs the one copy that all dialogs have of what the headers define
   */
  public Linker(
      List<CompilationUnit> exporters,
      Optional<CompilationUnit> sharedByDialogs,
      EngineFunctions builtIn) {
    this.sharedByDialogs = sharedByDialogs;
    this.builtIn = builtIn;
    for (CompilationUnit unit : exporters) {
      unit.definitions().functions().keySet().forEach(name -> functions.putIfAbsent(name, unit));
      unit.definitions().exports().forEach(name -> variables.putIfAbsent(name, unit));
    }
  }

  /** Returns the definition with a function's name, whether or not its parameters are the same. */
  public Optional<Found<Symbol.Function>> function(CompilationUnit user, Symbol.Function function) {
    String name = function.fullName();
    return owner(user, it -> it.definitions().functions().containsKey(name), functions.get(name))
        .map(unit -> new Found<>(unit, unit.definitions().functions().get(name).function()));
  }

  public Optional<Found<Symbol.Variable>> variable(CompilationUnit user, Symbol.Variable variable) {
    String name = variable.name();
    return owner(user, it -> it.definitions().variables().containsKey(name), variables.get(name))
        .map(unit -> new Found<>(unit, unit.definitions().variables().get(name).variable()));
  }

  /** Returns the engine's function of that name, also for a script that imports it itself. */
  public Optional<Symbol.Function> builtIn(Symbol.Function imported) {
    return imported.api().isPresent() ? Optional.of(imported) : builtIn.find(imported);
  }

  private Optional<CompilationUnit> owner(
      CompilationUnit user,
      Predicate<CompilationUnit> defines,
      @Nullable CompilationUnit exporter) {
    if (defines.test(user)) {
      return Optional.of(user);
    }
    return sharedByDialogs
        .filter(shared -> user.kind() == GameCode.Kind.DIALOG && defines.test(shared))
        .or(() -> Optional.ofNullable(exporter));
  }
}
