package org.questwright.script.environment;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.questwright.script.source.Macro;
import org.questwright.script.source.NameTable;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;

/**
 * The global names of one checked file.
 *
 * @param before what the file saw at its start
 */
public record GlobalScope(
    Environment before, NameTable<Symbol> symbols, NameTable<Macro> macros, Set<String> oldNames) {
  /** Returns the scope of a file that declares nothing. */
  public static GlobalScope of(Environment environment) {
    return new GlobalScope(
        environment,
        new NameTable<>(environment.symbols()),
        new NameTable<>(environment.macros()),
        new HashSet<>(environment.oldNames()));
  }

  /** Returns what can be named at the end of the file. */
  public Environment atEnd() {
    return new Environment(
        before.settings(),
        macros.flattened(),
        symbols.flattened(),
        before.hidden(),
        oldNames,
        before.definitions());
  }

  /** Returns the members and extenders of a struct and its base types, by name. */
  public Map<String, Symbol> membersOf(StructType struct) {
    Map<String, Symbol> members = new TreeMap<>();
    Map<String, Symbol> all = symbols.flattened();
    for (StructType each : struct.withBaseTypes()) {
      String prefix = Symbol.memberKey(each, "");
      all.forEach(
          (key, symbol) -> {
            if (key.startsWith(prefix)) {
              members.putIfAbsent(symbol.name(), symbol);
            }
          });
      each.members().forEach(members::putIfAbsent);
    }
    return members;
  }

  /** Looks for a member or extender of a struct or of its base types. */
  public Optional<Symbol> findMember(StructType struct, String name) {
    return findOwnMember(struct, name).or(() -> struct.base().flatMap(it -> findMember(it, name)));
  }

  public Optional<Symbol> findOwnMember(StructType struct, String name) {
    return symbols
        .find(Symbol.memberKey(struct, name))
        .or(() -> Optional.ofNullable(struct.members().get(name)));
  }
}
