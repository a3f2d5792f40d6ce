package org.questwright.script.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.Reference;

/** The local variables that are in scope at a point of a function, and what it has used. */
final class LocalScope {
  private final FileScope file;
  private final Optional<Symbol.Function> function;
  private final Map<String, Symbol.Variable> visible = new HashMap<>();
  private final Deque<String> order = new ArrayDeque<>();
  private final List<Reference> uses = new ArrayList<>();
  private Optional<Symbol.Variable> begun = Optional.empty();

  /** Starts on a function, or on a constant outside any. */
  LocalScope(FileScope file, Optional<Symbol.Function> function) {
    this.file = file;
    this.function = function;
  }

  Optional<Symbol.Function> function() {
    return function;
  }

  List<Reference> uses() {
    return uses;
  }

  Optional<Symbol> find(String name) {
    Symbol.Variable local = visible.get(name);
    return local != null ? Optional.of(local) : file.find(name);
  }

  Stream<String> names() {
    return Stream.concat(visible.keySet().stream(), file.allSymbols().keySet().stream());
  }

  /** Checks something in a scope of its own. */
  <T> T nested(Supplier<T> content) {
    int outer = order.size();
    T result = content.get();
    while (order.size() > outer) {
      visible.remove(order.pop());
    }
    return result;
  }

  /** Notes the variable whose first value is checked next, before it is declared. */
  void begin(Symbol.Variable variable) {
    begun = Optional.of(variable);
  }

  /** Returns the variable of a name, if its own first value is being checked. */
  Optional<Symbol.Variable> begun(String name) {
    return begun.filter(it -> it.name().equals(name));
  }

  /** Adds a variable. As in AGS, it may not share its name with anything declared above it. */
  void declare(Symbol.Variable variable) {
    begun = Optional.empty();
    variable
        .site()
        .declaration()
        .ifPresent(
            where -> {
              file.refer(where, variable);
              find(variable.name())
                  .filter(other -> !isBelow(other, where))
                  .ifPresent(other -> file.mayHide(other, where));
            });
    if (visible.put(variable.name(), variable) == null) {
      order.push(variable.name());
    }
  }

  /** Adds a variable that was declared and checked elsewhere. */
  void adopt(Symbol.Variable variable) {
    visible.put(variable.name(), variable);
  }

  private static boolean isBelow(Symbol other, Span here) {
    return other
        .site()
        .declaration()
        .filter(there -> there.source() == here.source() && there.start() > here.start())
        .isPresent();
  }
}
