package org.questwright.script.environment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/**
 * The engine types that are plain structs in AGS, so that a script can have variables of them, as
 * in {@code ColorType saved[256];}. Such a variable is a struct of the script's, with the same
 * fields.
 */
public final class PlainEngineTypes {
  private static final List<String> NAMES =
      List.of(
          "ColorType",
          "Game",
          "GameState",
          "Maths",
          "Mouse",
          "Parser",
          "Room",
          "Screen",
          "Speech",
          "System");

  private PlainEngineTypes() {}

  static void declare(Map<String, Symbol> symbols) {
    engineTypes(symbols).forEach(type -> type.setPlainForm(plainFormOf(type)));
  }

  /** Returns the structs that were declared, which need classes. */
  public static List<StructType> in(Map<String, Symbol> symbols) {
    return engineTypes(symbols).flatMap(type -> type.plainForm().stream()).toList();
  }

  private static Stream<StructType> engineTypes(Map<String, Symbol> symbols) {
    return NAMES.stream()
        .flatMap(
            name ->
                symbols.get(name) instanceof Symbol.TypeName known
                        && known.type() instanceof StructType type
                    ? Stream.of(type)
                    : Stream.empty());
  }

  /** What AGS has as fields begins with a small letter, and is an attribute here. */
  private static StructType plainFormOf(StructType type) {
    StructType plain = new StructType(type.name(), Set.of(), Optional.empty());
    plain.extend(type);
    for (Symbol member : type.members().values()) {
      if (member instanceof Symbol.Attribute attribute
          && !attribute.isIndexed()
          && Character.isLowerCase(attribute.name().charAt(0))) {
        // A colour's parts are bytes.
        Type held = type.name().equals("ColorType") ? Primitive.CHAR : attribute.getter().result();
        plain.add(
            new Symbol.Variable(
                attribute.name(), held, Symbol.Storage.FIELD, Set.of(), attribute.site()));
      }
    }
    plain.complete();
    return plain;
  }
}
