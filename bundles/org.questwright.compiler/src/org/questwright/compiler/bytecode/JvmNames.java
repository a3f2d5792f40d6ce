package org.questwright.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.compiler.link.SharedLayouts;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/** The JVM's names for a game's scripts and types. They stay the same while a game is edited. */
final class JvmNames {
  static final String OBJECT = "java/lang/Object";

  private final Map<Object, String> classes = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  private final SharedLayouts layouts;

  JvmNames(SharedLayouts layouts) {
    this.layouts = layouts;
  }

  SharedLayouts layouts() {
    return layouts;
  }

  static String of(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** Names a unit's class after its file. */
  void add(CompilationUnit unit) {
    classes.put(unit, unique("script/" + unit.script().file().replaceAll("\\W", "_")));
  }

  /** Names a struct's class, after a prefix that tells it from those of other scripts. */
  void add(StructType struct, String prefix) {
    classes.put(struct, unique(prefix + struct.name()));
  }

  String of(CompilationUnit unit) {
    return requireNonNull(classes.get(unit));
  }

  /** Returns the name by which instructions refer to a struct, text or array type. */
  String of(Type type) {
    if (type instanceof StructType struct) {
      return struct.javaClass().isPresent()
          ? struct.javaClass().get()
          : requireNonNull(classes.get(layouts.shared(struct)));
    } else if (type instanceof ArrayType) {
      return descriptor(type);
    }
    return type == Primitive.NULL
        ? OBJECT
        : of(type == Primitive.BUFFER ? TextBuffer.class : String.class);
  }

  /** Only in arrays are short and char narrower than int. */
  String descriptor(Type type) {
    if (type instanceof ArrayType array) {
      Type element = array.element();
      return element == Primitive.CHAR
          ? "[C"
          : element == Primitive.SHORT ? "[S" : "[" + descriptor(element);
    } else if (type.isWhole()) {
      return "I";
    }
    return type == Primitive.FLOAT ? "F" : type == Primitive.VOID ? "V" : "L" + of(type) + ";";
  }

  String descriptor(Symbol.Function function) {
    StringBuilder text = new StringBuilder("(");
    if (function.hasReceiver()) {
      text.append(descriptor(function.owner().orElseThrow()));
    }
    function.parameters().forEach(parameter -> text.append(descriptor(parameter.type())));
    return text.append(')').append(descriptor(function.result())).toString();
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int copy = 2; !taken.add(name); copy++) {
      name = wanted + "$" + copy;
    }
    return name;
  }
}
