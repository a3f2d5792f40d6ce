package org.questwright.script.environment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.questwright.script.source.Macro;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/**
 * Collects the symbols and macros that no script declares. The first declaration of a name wins.
 */
record PredefinedNames(
    Map<String, Macro> macros, Map<String, Symbol> symbols, Map<String, String> hidden) {
  PredefinedNames() {
    this(new HashMap<>(), new HashMap<>(), new HashMap<>());
  }

  void macro(String name, Object body) {
    macros.computeIfAbsent(name, key -> Macro.predefined(name, String.valueOf(body)));
  }

  void add(Symbol symbol) {
    symbols.putIfAbsent(symbol.name(), symbol);
  }

  Type addType(String name, Type type, String help) {
    add(new Symbol.TypeName(name, type, Symbol.Site.builtIn(help)));
    return type;
  }

  void addConstant(String name, Type type, int value) {
    add(new Symbol.Constant(name, type, value, Symbol.Site.builtIn("")));
  }

  Optional<Type> type(String name) {
    return symbols.get(name) instanceof Symbol.TypeName found
        ? Optional.of(found.type())
        : Optional.empty();
  }
}
