package org.questwright.compiler.link;

import java.util.List;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/** Where AGS keeps the parts of a variable: fields without gaps, and structs padded to 4 bytes. */
public final class ByteLayout {
  private static final int WORD = 4;

  private ByteLayout() {}

  /** Returns how many bytes a variable of a type takes. */
  public static int sizeOf(Type type) {
    if (type instanceof ArrayType array && array.isAggregate()) {
      return array.length() * sizeOf(array.element());
    } else if (type instanceof StructType struct && struct.isAggregate()) {
      return sizeOfObject(struct);
    }
    return type == Primitive.CHAR ? 1 : type == Primitive.SHORT ? 2 : WORD;
  }

  /** Returns how many bytes a struct's own and inherited fields take. */
  public static int sizeOfObject(StructType struct) {
    int size = startOfOwnFields(struct);
    for (Symbol.Variable field : fields(struct)) {
      size += sizeOf(field.type());
    }
    return (size + WORD - 1) / WORD * WORD;
  }

  /** Returns where a field begins in the struct that declares it. */
  public static int offsetOf(StructType owner, Symbol.Variable field) {
    return startOfOwnFields(owner)
        + fields(owner).stream()
            .takeWhile(each -> !each.equals(field))
            .mapToInt(each -> sizeOf(each.type()))
            .sum();
  }

  /** Returns the fields that a struct declares itself, in their order. */
  public static List<Symbol.Variable> fields(StructType struct) {
    return struct.members().values().stream()
        .filter(Symbol.Variable.class::isInstance)
        .map(Symbol.Variable.class::cast)
        .toList();
  }

  private static int startOfOwnFields(StructType struct) {
    return struct.base().map(ByteLayout::sizeOfObject).orElse(0);
  }
}
