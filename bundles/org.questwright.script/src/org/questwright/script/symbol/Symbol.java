package org.questwright.script.symbol;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.questwright.script.runtime.catalog.ApiMethod;
import org.questwright.script.runtime.program.ScriptHost;
import org.questwright.script.source.Span;

/**
 * What a name in a script stands for: a type, constant, variable, function, attribute or thing of
 * the game.
 */
public sealed interface Symbol {
  String name();

  Site site();

  default Set<SymbolFlag> flags() {
    return Set.of();
  }

  default boolean has(SymbolFlag flag) {
    return flags().contains(flag);
  }

  /**
   * Where a symbol comes from.
   *
   * @param declaration its name in a script, unless the engine or the game's model supplies it
   * @param help the engine's description
   */
  record Site(Optional<Span> declaration, String help) {
    public static Site at(Span declaration) {
      return new Site(Optional.of(declaration), "");
    }

    public static Site builtIn(String help) {
      return new Site(Optional.empty(), help);
    }
  }

  /** The name of a type. */
  record TypeName(String name, Type type, Site site) implements Symbol {}

  /** A value of an enum. */
  record Constant(String name, Type type, int value, Site site) implements Symbol {}

  /**
   * A character, GUI or other part of the game that has a script name.
   *
   * @param owner the number of a control's GUI, and otherwise 0
   */
  record GameThing(
      String name, Type type, ScriptHost.ThingKind kind, int number, int owner, Site site)
      implements Symbol {}

  /** A variable, or a struct's field. */
  record Variable(String name, Type type, Storage storage, Set<SymbolFlag> flags, Site site)
      implements Symbol {}

  /** Where a variable is kept. */
  enum Storage {
    GLOBAL,
    FIELD,
    PARAMETER,
    LOCAL
  }

  /**
   * A function, or the import of one.
   *
   * @param owner the struct that it is a member or an extender of
   * @param api the Java method, if the engine supplies the function
   */
  record Function(
      String name,
      Optional<StructType> owner,
      Type result,
      List<Parameter> parameters,
      Set<SymbolFlag> flags,
      Optional<ApiMethod> api,
      Site site)
      implements Symbol {
    /** Returns the name that joins an import to its definition, such as {@code Door::Open}. */
    public String fullName() {
      return owner.map(struct -> memberKey(struct, name)).orElse(name);
    }

    /** Tells whether it is called on an object. */
    public boolean hasReceiver() {
      return owner.isPresent() && !has(SymbolFlag.STATIC);
    }
  }

  /**
   * One of a function's parameters.
   *
   * @param fallback the default value: a whole number, the bits of a float, or 0 for null
   */
  record Parameter(String name, Type type, OptionalInt fallback) {}

  /** A script attribute: a value that is read and written through a getter and a setter. */
  record Attribute(
      String name, Function getter, Optional<Function> setter, Set<SymbolFlag> flags, Site site)
      implements Symbol {
    public boolean isIndexed() {
      return !getter.parameters().isEmpty();
    }
  }

  /** Returns the name under which a scope holds a struct's extender or a member's definition. */
  static String memberKey(StructType owner, String member) {
    return owner.name() + "::" + member;
  }
}
