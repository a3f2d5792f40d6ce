package org.questwright.script.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;

/** Checks that the imports in a script agree with its definitions of the same names. */
public final class ImportChecker {
  private ImportChecker() {}

  /** Tells whether variables of two types are stored alike. Enums and int are. */
  public static boolean sameType(Type first, Type second) {
    if (first instanceof ArrayType a && second instanceof ArrayType b) {
      return a.length() == b.length() && sameType(a.element(), b.element());
    }
    return first == Primitive.UNKNOWN
        || second == Primitive.UNKNOWN
        || plain(first).equals(plain(second));
  }

  /** Tells whether variables of two types take the same room, and are both pointers or neither. */
  static boolean sameSize(Type first, Type second) {
    if (first instanceof ArrayType a && second instanceof ArrayType b) {
      return a.length() == b.length() && sameSize(a.element(), b.element());
    }
    return first.size() == second.size()
        && (first.isPointer() == second.isPointer() || isOwnManaged(first) || isOwnManaged(second))
        && first instanceof ArrayType == second instanceof ArrayType
        && (first == second || !isNarrow(first) && !isNarrow(second));
  }

  /** An import may leave such a type's star out, and AGS then does not count it as a pointer. */
  private static boolean isOwnManaged(Type type) {
    return type instanceof StructType struct && struct.isManaged() && struct.javaClass().isEmpty();
  }

  private static boolean isNarrow(Type type) {
    return type == Primitive.CHAR || type == Primitive.SHORT;
  }

  /** Tells whether the arguments for one function suit another. */
  private static boolean sameParameters(Symbol.Function first, Symbol.Function second) {
    List<Symbol.Parameter> a = first.parameters();
    List<Symbol.Parameter> b = second.parameters();
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> samePassed(a.get(i).type(), b.get(i).type()));
  }

  /** Parameters and results have 32 bits, even if they are declared char or short. */
  public static boolean samePassed(Type first, Type second) {
    return first.isWhole() && second.isWhole() || sameType(first, second);
  }

  /** Tells whether two functions have the same owner, parameters and result. */
  public static boolean sameTypes(Symbol.Function first, Symbol.Function second) {
    return first.owner().equals(second.owner())
        && sameParameters(first, second)
        && samePassed(first.result(), second.result());
  }

  static boolean sameSignature(Symbol.Function first, Symbol.Function second) {
    return sameParameters(first, second)
        && samePassed(first.result(), second.result())
        && (first.has(SymbolFlag.STATIC) || !second.has(SymbolFlag.STATIC));
  }

  /** Returns a function with the defaults and flags that its import adds. */
  static Symbol.Function completed(Symbol.Function function, Symbol.Function imported) {
    List<Symbol.Parameter> parameters = new ArrayList<>();
    for (Symbol.Parameter own : function.parameters()) {
      OptionalInt fallback = imported.parameters().get(parameters.size()).fallback();
      parameters.add(
          fallback.isPresent() ? new Symbol.Parameter(own.name(), own.type(), fallback) : own);
    }
    Set<SymbolFlag> flags = EnumSet.noneOf(SymbolFlag.class);
    flags.addAll(function.flags());
    Stream.of(SymbolFlag.STATIC, SymbolFlag.PROTECTED).filter(imported::has).forEach(flags::add);
    return new Symbol.Function(
        function.name(),
        function.owner(),
        function.result(),
        parameters,
        flags,
        function.api(),
        function.site());
  }

  /** An engine type is the same in each environment that has it. */
  private static Object plain(Type type) {
    if (type instanceof StructType struct && struct.javaClass().isPresent()) {
      return struct.name();
    }
    return type instanceof EnumType ? Primitive.INT : type;
  }
}
