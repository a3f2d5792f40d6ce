package org.questwright.script.environment;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;

/**
 * The engine's functions, for a script that imports one itself. AGS's settings only leave functions
 * out of its header, so such an import also reaches one that the game does not see.
 */
public final class EngineFunctions {
  private final Environment environment;
  private final ApiCatalog api;
  private @Nullable PredefinedNames everything;

  public EngineFunctions(Environment environment, ApiCatalog api) {
    this.environment = environment;
    this.api = api;
  }

  /** Returns the function with an import's name, whatever its parameters are. */
  public Optional<Symbol.Function> find(Symbol.Function imported) {
    return find(imported, environment.symbols()).or(() -> find(imported, everything().symbols()));
  }

  private static Optional<Symbol.Function> find(
      Symbol.Function imported, Map<String, Symbol> symbols) {
    Stream<Symbol> candidates = Stream.ofNullable(symbols.get(imported.name()));
    if (imported.owner().isPresent()) {
      candidates =
          symbols.get(imported.owner().get().name()) instanceof Symbol.TypeName name
                  && name.type() instanceof StructType struct
              ? struct.members().values().stream()
              : Stream.empty();
    }
    return candidates
        .flatMap(it -> named(it, imported.name()).stream())
        .filter(it -> it.api().isPresent() && it.hasReceiver() == imported.hasReceiver())
        .findFirst();
  }

  /** An attribute is imported by the names of its accessors, such as get_X and seti_X. */
  private static Optional<Symbol.Function> named(Symbol symbol, String name) {
    if (symbol instanceof Symbol.Attribute attribute) {
      String ending = (attribute.isIndexed() ? "i_" : "_") + attribute.name();
      return name.equals("get" + ending)
          ? Optional.of(attribute.getter())
          : attribute.setter().filter(it -> name.equals("set" + ending));
    }
    return symbol instanceof Symbol.Function function && function.name().equals(name)
        ? Optional.of(function)
        : Optional.empty();
  }

  private synchronized PredefinedNames everything() {
    PredefinedNames names = everything;
    if (names == null) {
      names = new PredefinedNames();
      ScriptSettings settings = environment.settings().hidingNothing();
      LanguageNames.declare(settings, names);
      new ApiNames(api, settings, names).declare();
      everything = names;
    }
    return names;
  }
}
