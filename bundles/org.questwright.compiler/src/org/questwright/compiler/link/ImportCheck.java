package org.questwright.compiler.link;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.questwright.engine.script.GameCode;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.check.Prototypes;
import org.questwright.script.environment.ScriptHeader;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Trait;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.script.tree.Reference;

/** Reports the imports that are used, but that no script defines in the same way. */
public final class ImportCheck {
  private final Linker linker;
  private final List<Unit> units;
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  private ImportCheck(Linker linker, List<Unit> units) {
    this.linker = linker;
    this.units = units;
  }

  public static Set<Diagnostic> run(Linker linker, List<Unit> units) {
    ImportCheck check = new ImportCheck(linker, units);
    units.forEach(check::check);
    return check.found;
  }

  private void check(Unit unit) {
    Set<Symbol> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (FunctionDefinition definition : unit.definitions().functions().values()) {
      for (Reference use : definition.uses()) {
        if (use.symbol().has(Trait.IMPORT) && seen.add(use.symbol())) {
          check(unit, use);
        }
      }
    }
  }

  private void check(Unit unit, Reference use) {
    if (use.symbol() instanceof Symbol.Function function) {
      Optional<Symbol.Function> defined = linker.function(unit, function).map(Linker.Found::symbol);
      if (defined.isPresent() && !Linker.suits(defined.get(), function)) {
        mismatch(use, defined.get());
      } else if (defined.isEmpty() && linker.builtIn(function).isEmpty()) {
        missing(use, function.fullName());
      }
    } else if (use.symbol() instanceof Symbol.Variable variable) {
      Optional<Symbol.Variable> defined = linker.variable(unit, variable).map(Linker.Found::symbol);
      if (defined.isEmpty()) {
        missing(use, variable.name());
      } else if (!Prototypes.sameType(defined.get().type(), variable.type())) {
        mismatch(use, defined.get());
      }
    }
  }

  private void mismatch(Reference use, Symbol defined) {
    Span where = use.symbol().site().declaration().orElse(use.span());
    String place = defined.site().declaration().map(it -> " at " + it.location()).orElse("");
    found.add(
        Diagnostic.error(
            where.location(),
            "this import does not match its definition"
                + place
                + ": "
                + ScriptHeader.signature(defined)));
  }

  private void missing(Reference use, String name) {
    if (use.symbol().has(Trait.OPTIONAL)
        || units.stream().anyMatch(it -> it.script().unread().contains(use.symbol().name()))) {
      return;
    }
    String reason = "no script defines it";
    for (Unit unit : units) {
      boolean variable = unit.definitions().variables().containsKey(name);
      if (unit.kind() == GameCode.Kind.MODULE && variable) {
        reason = "it is not exported; add 'export " + name + ";' to " + unit.script().file();
        break;
      } else if (variable || unit.definitions().functions().containsKey(name)) {
        reason =
            "only "
                + unit.script().file()
                + " defines it; move it to a module or the global script";
      }
    }
    found.add(Diagnostic.error(use.span().location(), "'" + name + "' is imported, but " + reason));
  }
}
